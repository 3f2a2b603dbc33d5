import { gzipSync } from 'node:zlib'
import { listApps, listClientApps, stateLines } from '@state-lab/catalog'
import { figuresOf } from '../build/facts.ts'
import { readResults } from '../build/results.ts'
import { expect, openLive, test } from './site.ts'

test('the overview has a card for every app, in under 120 kB of gzipped script', async ({
  page,
}) => {
  const downloads = []
  page.on('response', (response) => downloads.push(response))
  await page.goto('./')

  await page.getByText('more, by approach').click()
  const cards = page.getByRole('article')
  await expect(cards).toHaveCount(listApps().length)
  const labels = await cards.getByRole('heading').allTextContents()
  const texts = await cards.allTextContents()
  for (const app of listApps()) {
    const index = labels.indexOf(app.label)
    const { speed } = figuresOf(app, readResults())
    if (speed) expect(texts[index]).toContain(`${speed} update score`)
    expect(texts[index]).toContain(`${stateLines(app)} lines of state code`)
    expect(texts[index]).toContain(`npx -y pnpm fork ${app.id} my-app`)
    for (const { name, version } of app.libraries) {
      expect(texts[index]).toContain(`${name} ${version}`)
    }
  }

  expect(downloads.filter((response) => response.url().includes('/apps/'))).toEqual([])
  const scripts = downloads.filter((response) => response.url().endsWith('.js'))
  const sizes = await Promise.all(
    scripts.map(async (script) => gzipSync(await script.body()).length),
  )
  expect(sizes).not.toEqual([])
  expect(sizes.reduce((total, size) => total + size)).toBeLessThan(120_000)
})

test('a shortlist leads the overview and the pickers', async ({ page }) => {
  await page.goto('./')
  await expect(page.locator('.app-card')).toHaveCount(6)
  const shortlist = await page.locator('.app-card h3').allTextContents()
  expect(shortlist).toEqual(expect.arrayContaining(['Zustand', 'Redux Toolkit', 'TanStack Query']))

  const command = page.getByRole('button', { name: 'Copy npx -y pnpm fork valtio my-app' })
  await page.getByText('more, by approach').click()
  await expect(command).toBeHidden()
  await page.getByRole('article', { name: 'Valtio' }).getByText('Commands').click()
  await expect(command).toBeVisible()

  await page.goto('?view=source')
  const picker = page.getByRole('combobox', { name: 'App' })
  await expect(picker.locator('optgroup').first().locator('option')).toHaveText(shortlist)
  await expect(picker.locator('optgroup option')).toHaveCount(listApps().length)
})

test('Live says how to run a server-rendered app, and shows its twin', async ({ page }) => {
  await openLive(page, 'apps=next-zustand&tasks=1')
  await expect(page.getByRole('complementary')).toContainText('npx -y pnpm dev next-zustand')
  const picker = page.getByRole('combobox', { name: 'App in pane 1' })
  await expect(picker).toHaveValue('zustand')
  await expect(picker.locator('option')).toHaveCount(listClientApps().length)
})

test('bad URL values give a working page that says what it set aside', async ({ page }) => {
  await page.goto('?view=constructor')
  await expect(page.getByRole('heading', { level: 1 })).toContainText('One React app')

  const query = 'apps=<b>nope,jotai,jotai&tasks=-4&latency=1e9&stream=x&scenario=__proto__'
  const panes = await openLive(page, query)
  await expect(page.getByText('There is no app called “<b>nope”.')).toBeVisible()
  expect(panes).toHaveLength(2)
  await expect(panes[0].getByRole('listitem')).toHaveCount(12)
  await expect(page.getByRole('combobox', { name: 'Latency' })).toHaveValue('0')

  await page.goto('?view=diff&apps=,,&topic=nope&file=../../package.json&mode=7')
  await expect(page.getByText('called “nope” or “../../package.json”')).toBeVisible()
  await expect(page.locator('.file summary')).toContainText(['basics/store.ts'])

  await page.goto('?view=source&app=nope&line=NaN')
  await expect(page.locator('.line:visible').first()).toBeVisible()
})
