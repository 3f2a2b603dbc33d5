import { installReduxDevtools } from '../harness/redux-devtools.ts'
import { expect, test } from '../harness/test.ts'

test('a production build never connects to Redux DevTools', async ({ app, page, start }) => {
  await using _extension = await page.addInitScript(installReduxDevtools)
  await start('Apples')
  await app.toggle('Apples')
  await app.shows('✓ Apples')
  expect(await page.evaluate(() => window.devtools.histories.length), 'Connected stores').toBe(0)
})

test('an error in rendering is reported, whether or not a boundary catches it', async ({
  app,
  network,
  page,
  start,
}) => {
  await start('Apples')
  network.expectedErrors.push(/Planted/)
  const reported = Promise.race([
    page.waitForEvent('pageerror').then(String),
    page.waitForEvent('console').then((message) => message.text()),
  ])
  await page.evaluate(() => {
    // React makes elements as it renders, and only the summary has this one.
    const create = document.createElement.bind(document)
    document.createElement = (tag: string) => {
      if (tag === 'progress') throw new Error('Planted')
      return create(tag)
    }
  })
  await app.radio('Summary').click()
  expect(await reported).toContain('Planted')
})
