import { listPages } from '../build/pages.ts'
import { expect, test } from './site.ts'

test('the HTML of every page has its title and its content, and the first page links to it', async ({
  request,
}) => {
  const first = await (await request.get('./')).text()
  for (const { path, title } of listPages()) {
    expect(first).toContain(`href="${path}.html"`)
    const html = await (await request.get(`${path}.html`)).text()
    expect(html).toContain(`<title>${title} · State Lab</title>`)
    expect(html, path).toMatch(/name="description"\s+content="[^"]{40}/)
    expect(html, path).toMatch(/<h1[^]*class="line/)
    expect(html, path).not.toContain('class="loading"')
  }
})

test('a pair’s page answers in its first screen, and its links work from its folder', async ({
  page,
}) => {
  await page.goto('compare/zustand-vs-jotai.html')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Zustand or Jotai?')
  await expect(page.getByText(/^Take Jotai/)).toBeInViewport()
  await expect(page.getByRole('row', { name: /Script time/ })).toBeInViewport()

  await page.getByRole('link', { name: 'Jotai', exact: true }).click()
  await expect(page).toHaveURL(/where\/libraries\/jotai\.html$/)
  await expect(page).toHaveTitle(/^Jotai: /)
  const pitfalls = page.locator('section', { has: page.getByRole('heading', { name: 'Pitfalls' }) })
  await expect(pitfalls.getByRole('listitem').nth(3)).toBeVisible()
  await expect(page.frameLocator('iframe').getByText('Coffee')).toBeVisible()

  await page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name: 'Diff' }).click()
  await expect(page).toHaveURL(/where\/\?view=diff$/)
  await expect(page.locator('.file').first()).toBeVisible()
  await page.goBack()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Jotai')
})

test('a pair’s page has both carts, and all of each recipe’s state', async ({ request }) => {
  const { path } = listPages().find(({ query }) => /^(?=.*zustand).*tanstack/.test(query.apps))
  const text = (await (await request.get(`${path}.html`)).text()).replaceAll(/<[^>]+>/g, '')
  for (const file of [
    'zustand/basics/store',
    'tanstack-query/basics/store',
    'tanstack-query/recipes/search/store.ts',
    'tanstack-query/recipes/search/view.ts',
    'zustand/recipes/undo/store.ts',
  ]) {
    expect(text).toContain(file)
  }
  expect(text).toContain('We have not written this for TanStack Query')
})

test('a page’s own parameters are read once it has hydrated', async ({ page }) => {
  await page.goto('recipes/undo.html?app=mobx')
  await expect(page.locator('iframe')).toHaveAttribute('title', 'The recipe in MobX')
})

test('Choose leads to a migration, whose steps and table lead to code', async ({ page }) => {
  await page.goto('?view=choose&style=atoms')
  const advice = page.getByRole('region', { name: 'Recommendation' })
  await page.getByRole('combobox', { name: 'What do you use now?' }).selectOption('zustand')
  await expect(advice.getByRole('heading', { level: 2 })).toHaveText('Stay with Zustand')
  await page.getByRole('combobox', { name: 'What do you use now?' }).selectOption('redux-toolkit')
  await expect(advice).toContainText('Stay with Redux Toolkit')
  await expect(advice).not.toContainText(/Move to|Start with/)
  await page.getByRole('combobox', { name: 'What do you use now?' }).selectOption('recoil')
  await advice.getByRole('link', { name: 'Move to Jotai in 4 steps' }).click()

  await expect(page.getByRole('row', { name: /Download/ })).toContainText('better')
  await page.getByRole('link', { name: '2. Move the filters' }).click()
  await expect(page.locator('.file', { hasText: 'src/state/bridge.ts' })).toContainText('fromJotai')
  await page.getByRole('link', { name: 'useRecoilCallback' }).click()
  await expect(page.locator('.line.marked')).toContainText('useLoadTasks')
})

test('for a Next.js app, Choose links to the results that have it', async ({ page }) => {
  await page.goto('?view=choose&rendering=server')
  await page.getByRole('link', { name: /All results/ }).click()
  await expect(page.locator('.server-claims')).toBeVisible()
})

test('Time opens on the score’s clock, and the lowest score is marked', async ({ page }) => {
  await page.goto('?view=results')
  await expect(page.locator('.chart tbody tr').first().locator('td').first()).toHaveClass(/best/)
  await page.getByRole('link', { name: 'Time', exact: true }).click()
  await expect(page.getByRole('combobox', { name: 'Clock' })).toHaveValue('script')
})

test('a link to one cart opens at it, and a running cart follows the theme', async ({ page }) => {
  await page.goto('?view=diff&topic=basics&mode=all#valtio')
  await expect(page.locator('#valtio h2')).toBeInViewport()

  await page.getByRole('link', { name: 'Try it: Valtio' }).click()
  const root = page.frameLocator('iframe').locator('html')
  await expect(root).toHaveCSS('background-color', 'rgb(245, 246, 249)')
  await page.getByRole('button', { name: 'Dark theme' }).click()
  await expect(root).toHaveCSS('background-color', 'rgb(16, 18, 25)')
})

test('on a phone, Split scrolls sideways and keeps its lines', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 })
  await page.goto('?view=diff&apps=zustand,jotai&file=src/App.tsx&mode=split')
  const { width } = await page.locator('.split .line:visible').first().boundingBox()
  expect(width).toBeGreaterThan(350)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375)
})

test('a source that failed to download is asked for again', async ({ page }) => {
  await page.route('**/apps/mobx/sources.json', (route) => route.abort(), { times: 1 })
  await page.goto('?view=source&app=mobx')
  await expect(page.getByRole('alert')).toContainText('apps/mobx/sources.json did not load')
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(page.locator('.file').first()).toBeVisible()
})

test('so is a view’s script', async ({ page }) => {
  await page.route('**/assets/Choose-*.js', (route) => route.abort(), { times: 1 })
  await page.goto('?view=choose')
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(page.getByRole('combobox', { name: 'What do you use now?' })).toBeVisible()
})

test('the arrow keys in one picker leave the other app alone', async ({ page }) => {
  await page.goto('?view=diff&apps=context-split,zustand')
  await page.getByRole('combobox', { name: 'First app' }).press('ArrowDown')
  await expect(page).toHaveURL(/apps=redux-toolkit,zustand/)
})

test('a table that is wider than the screen says so', async ({ page }) => {
  await page.goto('migrate/recoil-to-jotai.html')
  const hintHeight = () =>
    page.locator('.api-table').evaluate((table) => getComputedStyle(table, '::before').height)
  await expect.poll(hintHeight).toBe('0px')
  await page.setViewportSize({ width: 375, height: 700 })
  await expect.poll(hintHeight).toBe('28px')
})
