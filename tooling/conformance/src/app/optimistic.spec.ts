import { expect, mainTest, test } from '../harness/test.ts'

test('changes show at once, and stay whether the push or the reply comes first', async ({
  app,
  network: { writes, pushes },
  server,
  start,
  subject: { differences },
}) => {
  await start('Apples', 'Bread')
  writes.hold()
  await app.add('Cheese')
  await app.shows('Apples', 'Bread', 'Cheese …')
  await app.toggle('Cheese')
  await app.shows('Apples', 'Bread', '✓ Cheese …')
  await app.rename('Apples', 'Apricots')
  await app.shows('Apricots …', 'Bread', '✓ Cheese …')
  await app.delete('Bread')
  await app.shows('Apricots …', '✓ Cheese …')
  await app.counts('2 tasks', '1 left')

  const add = await writes.next()
  await add.reachServer()
  if (differences.patchesCache) await app.shows('Apricots …', 'Cheese …')
  else await app.stillShows('Apricots …', '✓ Cheese …')
  await add.deliver()

  const staysMarked = differences.copiesRows ?? differences.endsTogether
  pushes.hold()
  await writes.deliverNext()
  if (staysMarked) await app.stillShows('Apricots …', '✓ Cheese …')
  else await app.shows('Apricots …', '✓ Cheese')
  await writes.deliverNext()
  if (staysMarked) await app.stillShows('Apricots …', '✓ Cheese …')
  else await app.shows('Apricots', '✓ Cheese')
  await writes.deliverNext()
  await pushes.release(1)
  await app.stillShows('Apricots', '✓ Cheese')
  await server.holds('Apricots', '✓ Cheese')
})

test('a quick double toggle never flashes the old value', async ({
  app,
  network: { writes },
  server,
  start,
  subject: { differences },
}) => {
  await start('Apples')
  writes.hold()
  await app.toggle('Apples')
  await app.shows('✓ Apples …')
  await app.toggle('Apples')
  await app.shows('Apples …')

  await writes.deliverNext()
  const second = await writes.next()
  await server.holds('✓ Apples')
  if (differences.patchesCache) await app.shows('✓ Apples …')
  else await app.stillShows('Apples …')
  await second.deliver()
  await app.shows('Apples')
  await server.holds('Apples')
})

test('two failed writes leave no ghost row', async ({
  app,
  network,
  start,
  subject: { differences },
}) => {
  await start('Apples')
  network.writes.hold()
  // A refetch must not be what puts the list right.
  network.loads.hold()
  await app.add('Bread')
  await app.shows('Apples', 'Bread …')
  await app.add('Cheese')
  await app.shows('Apples', 'Bread …', 'Cheese …')

  await network.writes.refuseNext()
  if (differences.rollsBackLast) await app.shows('Apples', 'Bread', 'Cheese …')
  else if (differences.endsTogether) await app.stillShows('Apples', 'Bread …', 'Cheese …')
  else await app.shows('Apples', 'Cheese …')
  const reportsLast = differences.rollsBackLast ?? differences.endsTogether
  await expect(app.alerts).toContainText(reportsLast ? [] : ['Bread'])
  await network.writes.refuseNext()
  await app.shows('Apples')
  await app.counts('1 task', '1 left')
  await expect(app.alerts).toContainText(['Bread', 'Cheese'])

  await network.loads.release()
  await network.writes.release()
  await app.button('Retry').last().click()
  await app.shows('Apples', 'Cheese')
  await expect(app.alerts).toContainText(['Bread'])
})

mainTest(
  'a refused write undoes that change alone, says why and offers Retry',
  async ({ app, network: { writes }, server, start, subject: { differences } }) => {
    await start('Apples', 'Bread')
    writes.hold()
    await app.rename('Apples', 'Apricots')
    await app.shows('Apricots …', 'Bread')
    await app.toggle('Apricots')
    await app.shows('✓ Apricots …', 'Bread')
    await server.update('Bread', { title: 'Buns' })
    if (differences.holdsNews) await app.stillShows('✓ Apricots …', 'Bread')
    else await app.shows('✓ Apricots …', 'Buns')

    await writes.refuseNext('The list is locked.', 409)
    if (differences.holdsNews) await app.stillShows('✓ Apricots …', 'Bread')
    else if (differences.endsTogether) await app.stillShows('✓ Apricots …', 'Buns')
    else await app.shows(differences.patchesCache ? 'Apples …' : '✓ Apples …', 'Buns')
    // A failure is reported when it is rolled back.
    await expect(app.alerts).toHaveCount(differences.holdsNews || differences.endsTogether ? 0 : 1)
    await writes.deliverNext()
    await app.shows('✓ Apples', 'Buns')
    await expect(app.alerts).toContainText([/Apples.*The list is locked\./])

    await app.button('Retry').click()
    await app.shows('✓ Apricots …', 'Buns')
    await expect(app.alerts).toHaveCount(0)
    await writes.deliverNext()
    await app.shows('✓ Apricots', 'Buns')
    await server.holds('✓ Apricots', 'Buns')
  },
)

test('a failed bulk action or delete is undone whole, and replaces its Undo', async ({
  app,
  network: { writes },
  server,
  start,
  subject: { differences },
}) => {
  await start('Apples', '✓ Bread', 'Cheese')
  writes.hold()
  await app.checkbox('Mark all as complete').click()
  await app.shows('✓ Apples …', differences.skipsUnchanged ? '✓ Bread' : '✓ Bread …', '✓ Cheese …')
  await writes.refuseNext()
  await expect(app.alerts).toHaveCount(1)
  await app.shows('Apples', '✓ Bread', 'Cheese')
  await app.button('Dismiss').click()

  await app.delete('Bread')
  await app.shows('Apples', 'Cheese')
  await expect(app.button('Undo')).toBeVisible()
  await writes.refuseNext()
  await app.shows('Apples', '✓ Bread', 'Cheese')
  await expect(app.alerts).toContainText(['Bread'])
  expect(await app.button('Undo').count()).toBe(0)

  await writes.release()
  await app.button('Retry').click()
  await app.shows('Apples', 'Cheese')
  await server.holds('Apples', 'Cheese')
})

test('Retry after a lost reply applies the change once', async ({
  app,
  network: { writes, pushes },
  server,
  start,
}) => {
  await start('Apples')
  writes.hold()
  pushes.hold()
  await app.toggle('Apples')
  await app.shows('✓ Apples …')
  const toggle = await writes.next()
  await toggle.reachServer()
  // Applying the toggle a second time would overwrite this.
  await server.update('Apples', { completed: false })
  toggle.badGateway()
  await expect(app.alerts).toContainText([/Apples.*502/])
  await app.endsUpShowing('Apples')

  await app.button('Retry').click()
  await app.shows('✓ Apples …')
  await writes.deliverNext()
  await app.shows('Apples')
  await server.holds('Apples')
})

test('Undo before the delete is answered brings the task back for good', async ({
  app,
  network: { writes },
  server,
  start,
  subject: { differences },
}) => {
  await start('Apples', 'Bread')
  writes.hold()
  await app.delete('Apples')
  await app.shows('Bread')
  await app.button('Undo').click()
  await app.shows('Apples …', 'Bread')

  await writes.deliverNext()
  const undo = await writes.next()
  if (differences.patchesCache) await app.shows('Bread')
  else await app.stillShows('Apples …', 'Bread')
  await undo.deliver()
  await app.shows('Apples', 'Bread')
  await server.update('Apples', { completed: true })
  await app.shows('✓ Apples', 'Bread')
})

test('failures outlive a reload, and Retry then saves them', async ({
  app,
  network: { writes },
  server,
  start,
}) => {
  await start('Apples')
  writes.hold()
  await app.rename('Apples', 'Apricots')
  await writes.refuseNext()
  await app.add('Bread')
  await writes.refuseNext()
  await expect(app.alerts).toHaveCount(2)
  await writes.release()
  await app.reload()
  await app.endsUpShowing('Apples')

  await app.button('Retry').first().click()
  await app.shows('Apricots')
  await app.button('Retry').press('Enter')
  await app.shows('Apricots', 'Bread')
  await server.holds('Apricots', 'Bread')
  await expect(app.alerts).toHaveCount(0)
})

test('unanswered changes outlive a reload, those that had not yet been sent too', async ({
  app,
  network: { writes },
  page,
  server,
  start,
}) => {
  await start('Apples')
  writes.hold()
  await app.rename('Apples', 'Apricots')
  await app.shows('Apricots …')
  await writes.next()
  await app.add('Bread')
  await app.shows('Apricots …', 'Bread …')
  page.once('dialog', (dialog) => dialog.accept())
  await app.reload()
  await app.endsUpShowing('Apples')
  await expect(app.alerts).toHaveCount(2)
  await expect(app.alerts.last()).toContainText('Bread')
  await server.holds('Apples')
})
