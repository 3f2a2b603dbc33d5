import type { Page } from '@playwright/test'
import { listApps } from '@state-lab/catalog'
import { expect, panesOf, test } from './site.ts'

/** Swaps each text node for a `<font>`, as Chrome does, and notes any later use of the old node. */
function translator() {
  window.staleWrites = []
  const replaced = new MutationObserver((records) => {
    window.staleWrites.push(...records.map(({ target }) => target.data))
  })
  new MutationObserver(() => {
    const walker = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT)
    const nodes = []
    while (walker.nextNode()) nodes.push(walker.currentNode)
    for (const node of nodes) {
      const parent = node.parentElement
      if (!parent.translate || parent.closest('font, script, style, title, textarea')) continue
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }))
      replaced.observe(node, { characterData: true })
    }
  }).observe(document, { childList: true, subtree: true })
}

const clickEach = (selector) => async (page) => {
  const controls = page.locator(selector)
  await expect(controls.first()).toBeVisible()
  for (let index = 0; index < (await controls.count()); index++) await controls.nth(index).click()
}

async function changeEachSelect(page) {
  // Last first: a change of app replaces the options of the file picker after it.
  for (const select of (await page.locator('main select').all()).toReversed()) {
    await select.selectOption({ index: (await select.locator('option').count()) - 1 })
  }
}

type View = [query: string, loaded: string, use: (page: Page) => Promise<void>]

// Each view's query, something that shows once it has loaded, and a use that changes its text.
const VIEWS: Record<string, View> = {
  overview: ['', '.app-card', clickEach('.masthead nav a')],
  choose: [
    'view=choose',
    '.matrix',
    async (page) => {
      await clickEach('.questions input')(page)
      await page.getByRole('radio', { name: 'Data from a server' }).check()
      const id = /fork (\S+)/.exec(
        await page.locator('.recommendation .command').first().innerText(),
      )[1]
      const { label } = listApps().find((app) => app.id === id)
      await expect(page.locator('.recommendation h2')).toHaveText(`Start with ${label}`)
    },
  ],
  live: [
    'view=live&apps=context,zustand&tasks=3',
    '.panes[aria-busy=false]',
    async (page) => {
      const [first, second] = await panesOf(page)
      await first.getByRole('radio', { name: 'Detailed' }).check()
      await expect(second.getByRole('radio', { name: 'Detailed' })).toBeChecked()
      await expect(first.locator('#root font')).toHaveCount(0)
      await expect(page.locator('.pane .score').first()).toContainText(/[1-9]\d* renders/)
      await page.getByRole('combobox', { name: 'App in pane 1' }).selectOption('jotai')
      await panesOf(page)
    },
  ],
  diff: ['view=diff&apps=zustand,jotai', '.line:visible', browseSource],
  source: ['view=source&app=zustand', '.line:visible', browseSource],
  results: [
    'view=results',
    '.figures table',
    async (page) => {
      for (const section of await page.locator('.chips a').all()) {
        await section.click()
        await expect(section).toHaveAttribute('aria-current', 'page')
        await changeEachSelect(page)
      }
    },
  ],
}

async function browseSource(page) {
  await clickEach('main .segments a, main .chips a')(page)
  await changeEachSelect(page)
}

const NAMES = listApps().flatMap(({ label, libraries }) => [
  label,
  ...libraries.map(({ name }) => name),
])

for (const [view, [query, loaded, use]] of Object.entries(VIEWS)) {
  test(`the ${view} view keeps up while translated, and keeps its code and names`, async ({
    page,
  }) => {
    const errors = []
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await page.addInitScript(translator)
    await page.goto(`?${query}`)
    await expect(page.locator(loaded).first()).toBeVisible()

    const translated = (await page.locator('font').allTextContents()).map((text) => text.trim())
    expect(translated).toContain('Overview')
    expect(translated.filter((text) => NAMES.includes(text))).toEqual([])
    await expect(page.locator('code font')).toHaveCount(0)

    await use(page)
    expect(await page.evaluate(() => window.staleWrites)).toEqual([])
    expect(errors).toEqual([])
  })
}
