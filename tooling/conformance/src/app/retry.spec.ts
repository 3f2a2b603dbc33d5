import { expect, test } from '../harness/test.ts'

// A failure is about the tasks as they were. Its buttons act on them as they are now.

test('Retry and Undo of a failed Clear completed act on the tasks as they are now', async ({
  app,
  network: { writes },
  server,
  start,
}) => {
  await start('✓ Oats', '✓ Rice')
  writes.hold()
  await app.button('Clear completed').click()
  await writes.refuseNext()
  await app.endsUpShowing('✓ Oats', '✓ Rice')
  await writes.release()
  await app.toggle('Oats')
  await app.rename('Oats', 'Porridge')
  await app.endsUpShowing('Porridge', '✓ Rice')
  await server.update('Rice', { title: 'Risotto' })
  await expect(app.alerts).toContainText(['delete “Risotto”'])

  await app.button('Retry').click()
  await server.holds('Porridge')
  await app.button('Undo').click()
  await server.holds('Porridge', '✓ Risotto')
  await app.endsUpShowing('Porridge', '✓ Risotto')
})

test('a failed text shows beside what another client has saved, before it replaces that', async ({
  app,
  network: { writes },
  server,
  start,
}) => {
  await start('Apples')
  await app.radio('Detailed').click()
  const description = app.textbox('Description of Apples')
  writes.hold()
  await description.fill('Mine')
  await description.press('Enter')
  await writes.refuseNext()
  await expect(app.button('Retry')).toBeVisible()
  await description.blur()
  await writes.release()

  await server.update('Apples', { description: 'Theirs' })
  await expect(app.textbox('Saved description')).toHaveValue('Theirs')
  await expect(app.textbox('Unsaved description')).toHaveValue('Mine')
  await expect(description).toHaveValue('Theirs')
  await expect(app.button('Retry')).toBeHidden()
  await app.button('Replace').click()
  await expect.poll(() => server.tasks()).toMatchObject([{ description: 'Mine' }])
  await expect(app.alerts).toHaveCount(0)
})

test('Retry all sends every failure in order, and one that was saved goes by itself', async ({
  app,
  network: { pushes, writes },
  server,
  start,
}) => {
  await start('Apples', 'Bread')
  writes.hold()
  pushes.hold()
  await app.add('Cheese')
  await app.toggle('Cheese')
  await app.delete('Bread')
  await app.rename('Apples', 'Apricots')
  for (let write = 0; write < 3; write++) await writes.refuseNext()
  const rename = await writes.next()
  await rename.reachServer()
  rename.badGateway()
  await expect(app.alerts).toContainText(['Cheese', 'Cheese', 'Bread'])

  // The rename has to fail before the page hears that it was saved.
  await app.settle()
  await pushes.release(1)
  await app.endsUpShowing('Apricots', 'Bread')
  await expect(app.text('3 changes weren’t saved.')).toBeVisible()
  // A moment later it has gone for good.
  await app.settle()
  await app.page.clock.fastForward(1000)
  await server.update('Apples', { title: 'Apples' })
  await app.endsUpShowing('Apples', 'Bread')
  await expect(app.alerts).toHaveCount(3)

  await writes.release()
  await app.button('Retry all').click()
  await server.holds('Apples', '✓ Cheese')
  await app.endsUpShowing('Apples', '✓ Cheese')
  await expect(app.alerts).toHaveCount(0)
})

test('a failure goes when a later change to its field is saved', async ({
  app,
  network: { writes },
  start,
}) => {
  await start('Apples')
  writes.hold()
  await app.rename('Apples', 'Apricots')
  await app.rename('Apricots', 'Avocados')
  await writes.refuseNext()
  await expect(app.alerts).toHaveCount(1)
  await writes.deliverNext()
  await app.endsUpShowing('Avocados')
  await expect(app.alerts).toHaveCount(0)
})

test('a stored failure is not judged by a list that has not loaded', async ({
  app,
  network,
  server,
  start,
  subject: { differences },
}) => {
  await start('Apples')
  network.writes.hold()
  await app.delete('Apples')
  await network.writes.refuseNext()
  await expect(app.alerts).toHaveCount(1)
  await network.writes.release()

  await app.gotoRefused(network, differences)
  await expect(app.alerts).toContainText(['load the tasks', 'delete “Apples”'])
  await expect(app.button('Retry')).toHaveCount(1)
  await network.loads.release()
  await app.button('Retry').click()
  await app.endsUpShowing('Apples')
  await app.button('Retry').press('Enter')
  await server.holds()
})
