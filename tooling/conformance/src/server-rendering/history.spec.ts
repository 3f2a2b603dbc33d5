import { currentRun } from '../command.ts'
import { expect, test } from '../harness/test.ts'

const isRouterFetch = (url: URL) => url.searchParams.has('_rsc')

test('Back during an outage keeps the page', async ({ app, context, network, page, start }) => {
  await start('Apples', 'Bread')
  const sameDocument = await page.evaluateHandle(() => document)
  await app.link('Active').click()
  await expect(page).toHaveURL('/?status=active')
  await app.add('Cheese')
  await app.endsUpShowing('Apples', 'Bread', 'Cheese')
  await app.link('Completed').click()
  await expect(page).toHaveURL('/?status=completed')

  network.cut()
  network.expectedErrors.push(/ERR_INTERNET_DISCONNECTED/)
  await context.setOffline(true)
  await page.evaluate(() => history.go(-2))
  await expect(page).toHaveURL('/')
  await app.endsUpShowing('Apples', 'Bread', 'Cheese')
  await page.clock.fastForward(5000)
  expect(await sameDocument.evaluate((first) => first === document)).toBe(true)
  await context.setOffline(false)
})

test('a reload after a write keeps the scroll position', async ({ app, page, server }) => {
  await server.add(...Array.from({ length: 60 }, (_, at) => `Task-${at}`))
  await app.goto('/')
  await app.toggle('Task-45')
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
  const scrollY = () => page.evaluate(() => Math.round(window.scrollY))
  const before = await scrollY()
  expect(before).toBeGreaterThan(500)

  await app.reload()
  await expect.poll(scrollY).toBe(before)
})

// A change of address makes Next drop the action's page and ask for another. After the History API,
// that one has other search params than the router expects. Twice in a row, it takes that for a fault.
if (currentRun().serverActions) {
  test('a search typed during a write reaches the address after it, at no cost', async ({
    app,
    network: { writes, loads },
    page,
    start,
  }) => {
    await start('Apples', 'Bread')
    const sameDocument = await page.evaluateHandle(() => document)
    writes.hold()
    await app.toggle('Bread')
    await app.shows('Apples', '✓ Bread …')
    await app.search.fill('b')
    await app.stillShows('✓ Bread …')
    await expect(page).toHaveURL('/')

    await writes.deliverNext()
    await app.search.pressSequentially('read')
    await expect(page).toHaveURL('/?search=bread')
    await app.stillShows('✓ Bread')
    expect(await sameDocument.evaluate((first) => first === document)).toBe(true)
    expect(loads.count, 'Reads, for the page and for the write').toBe(2)
  })

  for (const first of ['a status', 'Back']) {
    test(`${first} during a write, and a status just after it, keep the page`, async ({
      app,
      network: { writes },
      page,
      start,
    }) => {
      await start('Apples', 'Bread')
      const sameDocument = await page.evaluateHandle(() => document)
      await app.link('Active').click()
      await expect(page).toHaveURL('/?status=active')
      writes.hold()
      await app.delete('Apples')
      const write = await writes.next()
      await (first === 'Back' ? page.goBack() : app.link('All').click())

      const chosen = Promise.withResolvers<void>()
      await page.route(isRouterFetch, (route) => chosen.promise.then(() => route.continue()))
      await write.deliver()
      await app.settle()
      await app.link('Completed').click()
      await app.settle()
      chosen.resolve()

      await expect(page).toHaveURL('/?status=completed')
      await writes.release()
      await app.button('Undo').click()
      await app.link('All').click()
      await app.endsUpShowing('Apples', 'Bread')
      expect(await sameDocument.evaluate((before) => before === document)).toBe(true)
      await page.unrouteAll({ behavior: 'wait' })
    })
  }
}
