import { expect, mainTest, test } from '../harness/test.ts'

mainTest(
  'another client’s changes appear, and edits to different fields both survive',
  async ({ app, network: { writes }, server, start, subject: { differences } }) => {
    await start('Apples', 'Bread')
    await server.add('Cheese')
    await app.shows('Apples', 'Bread', 'Cheese')
    await server.remove('Bread')
    await app.shows('Apples', 'Cheese')

    writes.hold()
    await app.rename('Apples', 'Apricots')
    await app.shows('Apricots …', 'Cheese')
    await server.update('Apples', { completed: true })
    if (differences.holdsNews) await app.stillShows('Apricots …', 'Cheese')
    else await app.shows(differences.patchesCache ? '✓ Apples …' : '✓ Apricots …', 'Cheese')
    await app.counts('2 tasks', differences.holdsNews ? '2 left' : '1 left')
    await writes.deliverNext()
    await app.shows('✓ Apricots', 'Cheese')
    await server.holds('✓ Apricots', 'Cheese')
  },
)

test('a late reply or a late push never overwrites newer news', async ({
  app,
  network: { writes, pushes },
  server,
  start,
  subject: { differences },
}) => {
  await start('Apples', 'Bread')
  writes.hold()
  await app.rename('Apples', 'Mine')
  await app.shows('Mine …', 'Bread')
  const rename = await writes.next()
  await rename.reachServer()
  await server.update('Apples', { title: 'Theirs', completed: true })
  if (differences.holdsNews) await app.stillShows('Mine …', 'Bread')
  else await app.shows(differences.patchesCache ? '✓ Theirs …' : '✓ Mine …', 'Bread')
  await rename.deliver()
  await app.shows('✓ Theirs', 'Bread')

  await writes.release()
  pushes.hold()
  await server.update('Bread', { title: 'Buns' })
  await app.delete('Bread')
  await app.shows('✓ Theirs')
  await server.holds('✓ Theirs')
  await app.settle()
  await pushes.release(1)
  await app.stillShows('✓ Theirs')
})

test('pushes that cross this page’s deletes and edits leave no ghost row', async ({
  app,
  network,
  server,
  start,
  subject: { differences, serverActions },
}) => {
  const { writes } = network
  await start('Apples', 'Bread', 'Cheese')
  writes.hold()
  await app.delete('Apples')
  await app.shows('Bread', 'Cheese')
  await server.update('Apples', { title: 'Apricots' })
  if (differences.patchesCache) await app.shows('Apricots …', 'Bread', 'Cheese')
  else await app.stillShows('Bread', 'Cheese')
  await writes.refuseNext()
  // These roll back first, and then fetch what they have missed.
  if (differences.patchesCache || serverActions)
    await app.endsUpShowing('Apricots', 'Bread', 'Cheese')
  else await app.shows('Apricots', 'Bread', 'Cheese')
  await app.button('Dismiss').click()

  await app.toggle('Bread')
  await app.shows('Apricots', '✓ Bread …', 'Cheese')
  await server.remove('Bread')
  if (differences.holdsNews) await app.stillShows('Apricots', '✓ Bread …', 'Cheese')
  else await app.shows('Apricots', 'Cheese')
  network.faults.push(404)
  await writes.deliverNext()
  await expect(app.alerts).toContainText([/Bread.*no longer on the server/])
  if (differences.patchesCache || serverActions) await app.endsUpShowing('Apricots', 'Cheese')
  await app.stillShows('Apricots', 'Cheese')

  await server.add({ id: 'Bread', title: 'Buns' })
  await app.shows('Apricots', 'Cheese', 'Buns')
})

test('a row keeps its draft through a push that re-sorts or filters it out', async ({
  app,
  page,
  server,
}) => {
  await server.add('Apples', 'Bread')
  await app.open('/?status=active&sort=title', 'Apples', 'Bread')
  await app.draft('Apples', 'Half typ')
  await server.update('Apples', { title: 'Walnuts' })
  await app.shows('Bread', 'Walnuts')
  await server.update('Apples', { completed: true })
  await app.counts('2 tasks', '1 left')
  await page.keyboard.type('ed')
  await expect(app.textbox('Title')).toHaveValue('Half typed')
  await page.keyboard.press('Enter')
  await server.holds('✓ Half typed', 'Bread')
  await app.endsUpShowing('Bread')
})

test('pushes that arrive back to back all count, on tasks that are off screen', async ({
  app,
  network: { pushes },
  server,
}) => {
  await server.add(...Array.from({ length: 300 }, (_, at) => ({ id: `t${at + 1}`, title: 'Old' })))
  await app.goto('/')
  await app.counts('300 tasks', '300 left')
  await pushes.connected()

  pushes.hold()
  const titles = Array.from({ length: 10 }, (_, index) => `Renamed ${index + 1}`)
  for (const [index, title] of titles.entries()) {
    await server.update(`t${201 + index}`, { title })
    await pushes.holding(index + 1)
  }
  await server.remove('t300')
  await pushes.release(titles.length + 1)
  await app.counts('299 tasks', '299 left')
  await app.search.fill('renamed')
  await app.endsUpShowing(...titles)
})

test('offline, a write is not lost and the page catches up later', async ({
  app,
  context,
  network,
  server,
  start,
  subject: { differences },
}) => {
  await start('Apples', 'Bread')
  network.cut()
  await context.setOffline(true)
  await expect(app.text('Offline')).toBeVisible()
  await server.remove('Bread')
  await app.add('Cheese')
  if (differences.waitsOffline) {
    await context.clock.fastForward('05:00')
    await app.endsUpShowing('Apples', 'Bread', 'Cheese …')
    await expect(app.alerts).toHaveCount(0)
  } else {
    await expect(app.alerts).toContainText([/Cheese.*could not be reached/])
    await app.endsUpShowing('Apples', 'Bread')
  }

  await context.setOffline(false)
  network.restore()
  await context.clock.fastForward(3000)
  if (differences.waitsOffline) return app.endsUpShowing('Apples', 'Cheese')
  await app.shows('Apples')
  await expect(app.text('Offline')).toBeHidden()
  expect(network.writes.count).toBe(0)
  await app.button('Retry').click()
  await app.shows('Apples', 'Cheese')
})

test.describe(() => {
  test.use({ onDisk: true })

  test('after 502s and a server restart, the page catches up under its unanswered write', async ({
    app,
    page,
    network,
    server,
    start,
    subject: { differences },
  }) => {
    await start('Apples', 'Bread', 'Cheese')
    network.writes.hold()
    await app.toggle('Apples')
    await app.shows('✓ Apples …', 'Bread', 'Cheese')
    // The row changes before the request is sent, and one that arrived after the cut would get a 502.
    const toggle = await network.writes.next()

    network.cut()
    await server.restart()
    await expect(app.text('Offline')).toBeVisible()
    await page.clock.fastForward(3000)
    await server.remove('Bread')
    await server.update('Cheese', { title: 'Cheddar' })
    await server.add('Dates')
    await app.stillShows('✓ Apples …', 'Bread', 'Cheese')

    network.restore()
    await page.clock.fastForward(3000)
    await expect(app.text('Offline')).toBeHidden()
    const holdsWholeList = differences.holdsNews && !differences.copiesRows
    if (holdsWholeList) await app.stillShows('✓ Apples …', 'Bread', 'Cheese')
    else await app.shows(differences.patchesCache ? 'Apples …' : '✓ Apples …', 'Cheddar', 'Dates')
    await toggle.deliver()
    await app.shows('✓ Apples', 'Cheddar', 'Dates')
    await server.holds('✓ Apples', 'Cheddar', 'Dates')
    await network.pushes.connected(1)
  })
})

test('pushes go on after a restart with the server’s clock an hour earlier', async ({
  app,
  network,
  server,
  start,
}) => {
  await start('Apples')
  network.wasCut = true
  const { now } = Date
  Date.now = () => now() - 3_600_000
  await server.restart().finally(() => (Date.now = now))
  await server.add('Bread')
  await app.endsUpShowing('Bread')
  await server.add('Cheese')
  await app.shows('Bread', 'Cheese')
})
