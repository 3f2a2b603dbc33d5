import { UNDO_MS } from '@state-lab/domain'
import { expect, test, VIEWPORT } from '../harness/test.ts'

const LONG_TITLE = 'Ask the landlord about the boiler, the gutters and the gate'

test.afterEach(({ page }) => page.setViewportSize(VIEWPORT))

test('no tick moves the list, at any width', async ({ app, page, start }) => {
  await start('Apples', 'Bread')
  for (const width of [360, 375, 390, 412, 430, 480, 540, 600, 800]) {
    await page.setViewportSize({ width, height: 700 })
    const before = await app.checkbox('Bread').boundingBox()
    for (const rows of [
      ['✓ Apples', 'Bread'],
      ['Apples', 'Bread'],
    ]) {
      await app.toggle('Apples')
      await app.shows(...rows)
      expect(await app.checkbox('Bread').boundingBox(), `At ${width} px`).toEqual(before)
    }
  }
})

test('a title’s editor shows all of it, and a click below it counts', async ({
  app,
  page,
  start,
}) => {
  await page.setViewportSize({ width: 390, height: 700 })
  await start({ id: 'long', title: LONG_TITLE }, 'Bread')
  const before = await app.checkbox('Bread').boundingBox()
  await app.button(`Edit ${LONG_TITLE}`).click()
  expect(await app.checkbox('Bread').boundingBox()).toEqual(before)
  const hidden = await app
    .textbox('Title')
    .evaluate((field) => [
      field.scrollWidth - field.clientWidth,
      field.scrollHeight - field.clientHeight,
    ])
  expect(hidden).toEqual([0, 0])

  // Saving an empty title takes the whole row away.
  await app.textbox('Title').fill('')
  await app.checkbox('Bread').click({ delay: 50 })
  await app.endsUpShowing('✓ Bread')
})

test('Offline and Undo stay in sight under many failures', async ({
  app,
  page,
  network,
  start,
}) => {
  await page.setViewportSize({ width: 360, height: 640 })
  await start('Apples')
  network.writes.hold()
  for (const number of [1, 2, 3, 4]) {
    await app.add(`${LONG_TITLE} ${number}`)
    await network.writes.refuseNext()
  }
  await expect(app.alerts).toHaveCount(4)
  await app.button('Delete Apples').press('Enter')
  const removal = await network.writes.next()
  network.cut()

  await expect(app.text('Offline')).toBeInViewport({ ratio: 1 })
  await expect(app.text('4 changes weren’t saved.')).toBeInViewport({ ratio: 1 })
  await expect(app.button('Undo')).toBeInViewport({ ratio: 1 })
  await removal.deliver()
  await app.endsUpShowing()
})

test('at the end of the list, no row moves when the offer to undo runs out', async ({
  app,
  page,
  start,
}) => {
  await page.setViewportSize({ width: 360, height: 640 })
  await start(...Array.from({ length: 20 }, (_, index) => `Task${index + 1}`))
  await app.delete('Task20')
  await expect(app.button('Undo')).toBeVisible()
  await page.mouse.move(0, 0)
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight))
  const before = await app.button('Delete Task19').boundingBox()

  await page.clock.fastForward(UNDO_MS)
  await expect(app.button('Undo')).toBeHidden()
  expect(await app.button('Delete Task19').boundingBox()).toEqual(before)
})

test('no field has text under 16 px, which would make an iPhone zoom', async ({
  app,
  page,
  start,
}) => {
  await page.setViewportSize({ width: 390, height: 700 })
  await start('Apples')
  await app.radio('Detailed').click()
  await app.button('Edit Apples').click()
  const sizes = await page
    .locator('input:not([type=checkbox], [type=radio]), textarea, select')
    .evaluateAll((fields) => fields.map((field) => getComputedStyle(field).fontSize))
  expect(sizes).toEqual(Array(7).fill('16px'))
})
