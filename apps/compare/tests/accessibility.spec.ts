import { AxeBuilder } from '@axe-core/playwright'
import { expect, panesOf, test } from './site.ts'

// Each view's query, and something that shows once it has loaded.
const VIEWS = {
  overview: ['', '.app-card'],
  live: ['view=live&apps=context,next-zustand&tasks=1&scenario=switch-view', '.renders td.wasted'],
  diff: ['view=diff&apps=zustand,jotai&file=src/App.tsx', 'ins:visible'],
  source: ['view=source&app=zustand&file=src/App.tsx&line=12', '.marked'],
  basics: ['view=source&app=zustand&topic=basics', '.try-cart'],
  recipes: ['view=recipes', '.recipe-grid'],
  recipe: ['view=recipes&recipe=instances&app=mobx', '.try-cart'],
  playground: ['view=edit&app=zustand&topic=undo&wrong=1', '.test-results[aria-busy=false]'],
  migration: ['view=migrate&from=redux&to=zustand&step=2', 'ins:visible'],
  library: ['view=library&app=valtio', '.try-cart'],
  pair: ['view=pair&apps=zustand,jotai', '.gaps'],
  results: ['view=results&section=time', '.method'],
  'server rendering': ['view=results&section=server', '.server-claims'],
  choose: ['view=choose&state=workflow&priority=transitions&now=redux', '.matrix'],
}

async function violations(page, options = {}) {
  // Loading axe takes longer than running it, so once every frame has it they get an empty script.
  const loaded = await Promise.all(
    page.frames().map((frame) => frame.evaluate(() => 'axe' in window)),
  )
  // Legacy mode runs in the page itself, which is quicker and reaches frames of the same origin.
  const results = await new AxeBuilder({ page, axeSource: loaded.every(Boolean) ? ';' : undefined })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], ...options })
    .analyze()
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

for (const [view, [query, loaded]] of Object.entries(VIEWS)) {
  test(`the ${view} view passes axe in both themes, and fits 360 px`, async ({ page }) => {
    await page.goto(`?${query}`)
    await expect(page.locator(loaded).first()).toBeVisible()
    expect(await violations(page)).toEqual([])

    // Only colours differ between the themes.
    await page.getByRole('button', { name: 'Dark theme' }).click()
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
    const runOnly = ['color-contrast', 'link-in-text-block']
    expect(await violations(page, { runOnly })).toEqual([])

    await page.setViewportSize({ width: 360, height: 740 })
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
  })
}

test('the keyboard alone gets from the overview into a pane', async ({ page }) => {
  async function tabTo(control) {
    const focused = () => control.evaluate((element) => element.matches(':focus'))
    for (let presses = 0; presses < 40 && !(await focused()); presses++) {
      await page.keyboard.press('Tab')
    }
    await expect(control).toBeFocused()
  }

  await page.goto('./')
  await tabTo(page.getByRole('link', { name: 'Live', exact: true }))
  await page.keyboard.press('Enter')
  const [first, second] = await panesOf(page)

  await tabTo(first.getByRole('radio', { name: 'List' }))
  await page.keyboard.press('ArrowRight')
  await expect(second.getByRole('radio', { name: 'Detailed' })).toBeChecked()
})
