import { openWithoutScripts } from '../harness/before-hydration.ts'
import { expect, test } from '../harness/test.ts'

test('a search typed before hydration counts, and keeps the focus', async ({
  app,
  page,
  server,
}) => {
  await server.add('Rice', 'Oats')
  const hydrate = await openWithoutScripts(app, '/')
  await app.search.pressSequentially('ri')
  await hydrate()
  await app.endsUpShowing('Rice')
  await page.keyboard.type('ce')
  await expect(app.search).toHaveValue('rice')
  await expect(page).toHaveURL('/?search=rice')
})

test('hydration never empties a field, where the next key would land', async ({ app, page }) => {
  const hydrate = await openWithoutScripts(app, '/')
  await app.search.fill('early se')
  await app.textbox('New task').fill('early te')
  const assigned = await page.evaluateHandle(() => {
    const texts: string[] = []
    const value = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')
    Object.defineProperty(HTMLInputElement.prototype, 'value', {
      ...value,
      set(text) {
        if (this.value.startsWith('early') && text !== this.value) texts.push(text)
        value?.set?.call(this, text)
      },
    })
    return texts
  })
  await hydrate()
  await expect(page).toHaveURL('/?search=early+se')
  expect(await assigned.jsonValue()).toEqual([])
  await page.keyboard.type('xt')
  await expect(app.textbox('New task')).toHaveValue('early text')
})

test('every other control refuses input until it is heard, and is not restored on Back', async ({
  app,
  page,
  start,
}) => {
  await start('Apples')
  await app.radio('Detailed').click()
  await expect(app.select('Priority of Apples')).toBeVisible()
  const hydrate = await openWithoutScripts(app, '/')
  const controls = page.locator('main :is(input:not([type=hidden]), select, textarea)')
  const names = (selector: string) =>
    controls.and(page.locator(selector)).evaluateAll((all) => all.map((one) => one.ariaLabel))

  expect(await names(':enabled')).toEqual(['New task', 'Search'])
  expect(await names(':not([autocomplete=off])')).toEqual([])
  await hydrate()
  await expect.poll(() => names(':disabled')).toEqual([])
})

test('after Back, each checkbox is its own task’s', async ({ app, page, server, start }) => {
  await start('Apples', 'Bread', '✓ Cheese', 'Dates')
  await app.toggle('Bread')
  await app.shows('Apples', '✓ Bread', '✓ Cheese', 'Dates')
  await page.goto('about:blank')
  await server.remove('Apples')
  await page.goBack()
  await app.endsUpShowing('✓ Bread', '✓ Cheese', 'Dates')
})

test('typed text outlives an element that a browser add-on puts beside its field', async ({
  app,
  page,
  network,
  server,
}) => {
  await server.add('Rice', 'Oats')
  const hydrate = await openWithoutScripts(app, '/')
  await app.textbox('New task').fill('Beans')
  await app.search.pressSequentially('ri')
  await app.textbox('New task').evaluate((field) => field.after(document.createElement('div')))
  // React reports the mismatch, and renders the page again.
  network.expectedErrors.push(/Minified React error #418/)
  await hydrate()

  await app.endsUpShowing('Rice')
  await expect(app.textbox('New task')).toHaveValue('Beans')
  await page.keyboard.type('ce')
  await expect(app.search).toHaveValue('rice')
})

test('on a slow processor, adding at once raises no error @chromium', async ({
  app,
  page,
  server,
}) => {
  await server.add('Apples')
  const session = await page.context().newCDPSession(page)
  await session.send('Emulation.setCPUThrottlingRate', { rate: 6 })
  await page.goto('/', { waitUntil: 'commit' })
  await expect(app.textbox('New task')).toBeFocused()
  await app.add('Bread')
  await app.endsUpShowing('Apples', 'Bread')
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 })
  await session.detach()
})
