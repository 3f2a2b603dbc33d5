import { expect, openLive, panesOf, serveSite, test } from './site.ts'

test('panes take no focus, history or storage from the site', async ({ page }) => {
  await page.goto('./')
  await page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name: 'Live' }).click()
  const [left, right] = await panesOf(page)
  await expect(page.locator('main')).toBeFocused()

  await left.getByRole('button', { name: 'Dark theme' }).click()
  await left.getByRole('link', { name: 'Active' }).click()
  await left.getByRole('link', { name: 'Completed' }).click()
  await expect(right.getByRole('listitem')).toHaveCount(4)

  await left.locator('html').evaluate(() => localStorage.setItem('mine', 'only'))
  expect(await right.locator('html').evaluate(() => localStorage.getItem('mine'))).toBeNull()
  expect(await page.evaluate(() => localStorage.length)).toBe(0)
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light')

  await page.evaluate(() => history.back())
  await expect(page.getByRole('heading', { level: 1 })).toContainText('One React app')
})

test('Back undoes a change of apps, and the panes follow the site’s theme', async ({ page }) => {
  await openLive(page, 'apps=context,zustand&tasks=1')
  await page.getByRole('combobox', { name: 'App in pane 2' }).selectOption('xstate')
  await expect(page).toHaveURL(/apps=context,xstate/)
  const panes = await panesOf(page)

  await page.getByRole('button', { name: 'Dark theme' }).click()
  for (const pane of panes) await expect(pane.locator('html')).toHaveAttribute('data-theme', 'dark')

  await page.evaluate(() => history.back())
  await expect(page.getByRole('combobox', { name: 'App in pane 2' })).toHaveValue('zustand')
})

test.describe(() => {
  // The site's policy would not let a frame go to another origin at all.
  test.use({ bypassCSP: true })

  test('messages from another origin are ignored', async ({ context, siteUrl }) => {
    const other = await serveSite()
    const page = await context.newPage()
    await page.goto(`${siteUrl}?view=live&apps=context,zustand&tasks=1`)
    const [left, right] = await panesOf(page)
    const typing = (name, kind) => ({
      type: 'act',
      gesture: { type: 'fill', target: { kind, name }, value: 'heard' },
    })

    // The left frame is still one of the site's own, so only its origin gives it away.
    await page
      .locator('iframe')
      .first()
      .evaluate((frame, url) => (frame.src = url), other.url)
    await expect(left.getByRole('heading', { level: 1 })).toContainText('One React app')
    const received = await page.evaluateHandle(() => ({
      done: new Promise((resolve) => addEventListener('message', resolve)),
    }))
    await left.locator('html').evaluate(
      (_, message) => {
        parent[1].postMessage(message, '*')
        parent.postMessage(message, '*')
      },
      typing('New task', 'text'),
    )
    await received.evaluate(({ done }) => done)

    // Messages are handled in order, so once this one shows the others have had their turn.
    await page.evaluate((message) => window[1].postMessage(message), typing('Search', 'search'))
    await expect(right.getByRole('searchbox')).toHaveValue('heard')
    await expect(right.getByRole('textbox', { name: 'New task' })).toHaveValue('')
    await other.close()
  })
})

test('an app that crashes says so, and the others carry on', async ({ context, siteUrl }) => {
  const page = await context.newPage()
  await page.route('**/apps/context/assets/index-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Broken build")' }),
  )
  await page.goto(`${siteUrl}?view=live&apps=context,zustand&tasks=1&scenario=switch-view`)
  const [, working] = await panesOf(page)

  await expect(page.getByRole('alert')).toContainText('Broken build')
  await expect(working.getByRole('radio', { name: 'Detailed' })).toBeChecked()
})
