import type { Page } from '@playwright/test'
import type { App } from '../harness/app.ts'
import { startViteDevServer } from '../harness/dev-server.ts'
import { Screen } from '../harness/screen.ts'
import { expect, test } from '../harness/test.ts'

const description = (app: App) => app.textbox('Description of Apples')

const wouldAsk = (page: Page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })))

async function describeAs(app: App, text: string) {
  await description(app).fill(text)
  await app.page.keyboard.press('Enter')
}

test('under dev, what failed while the server was stopped is offered after its reload', async ({
  browser,
}, testInfo) => {
  const database = testInfo.outputPath('tasks.db')
  let dev = await startViteDevServer({ database })
  // A tab of its own, because a stopped server fills the console with errors.
  await using page = await browser.newPage()
  const app = new Screen(page)
  try {
    await dev.server.add('Apples')
    await page.goto(dev.url, { timeout: 90_000 })
    await expect(app.checkbox('Apples')).toBeVisible()

    await dev.close()
    await app.add('Bread')
    await app.rename('Apples', 'Apricots')
    await expect(app.alerts).toHaveCount(2)
    const reloaded = page.waitForEvent('load', { timeout: 90_000 })
    dev = await startViteDevServer({ database, port: Number(new URL(dev.url).port) })
    await reloaded

    await expect(app.alerts).toContainText(['add “Bread”', 'rename “Apples” to “Apricots”'])
    await app.button('Retry').first().click()
    await expect(app.alerts).toHaveCount(1)
    await app.button('Retry').press('Enter')
    await dev.server.holds('Apricots', 'Bread')
  } finally {
    await dev.close()
  }
})

test('writes that a reload cut off are offered again', async ({
  app,
  network: { writes },
  server,
  start,
}) => {
  await start('Apples')
  writes.hold()
  await app.rename('Apples', 'Apricots')
  await (await writes.next()).reachServer()
  await app.add('Bread')
  await server.update('Apples', { title: 'Avocados' })
  await app.reload()
  // The old page may have begun its next request as it went.
  writes.refuseHeld()
  await writes.release()

  // The rename reached the server and was renamed over, so nothing replaces that unasked.
  await expect(app.button('Replace')).toBeVisible()
  await app.button('Retry all').click()
  await server.holds('Avocados', 'Bread')
  await app.endsUpShowing('Avocados', 'Bread')
  await app.button('Dismiss').click()
  await app.reload()
  await app.shows('Avocados', 'Bread')
  await expect(app.alerts).toHaveCount(0)
})

test('a dismissed failure stays away, and a damaged record is passed over', async ({
  app,
  page,
  network: { writes },
  start,
}) => {
  await start('Apples')
  writes.hold()
  await app.add('Bread')
  await writes.refuseNext()
  await expect(app.alerts).toHaveCount(1)
  const [key = '', text = ''] = await page.evaluate(() => {
    return Object.entries(localStorage).find(([name]) => name.startsWith('tasks:unsent')) ?? []
  })
  await app.button('Dismiss').click()
  await app.reload()
  await app.endsUpShowing('Apples')
  await expect(app.alerts).toHaveCount(0)

  const damaged = { version: 2, change: { type: 'add', id: 'x', tasks: { x: { title: 5 } } } }
  await page.evaluate((entries) => void Object.assign(localStorage, entries), {
    [key]: text,
    [`${key}1`]: text.slice(0, 20),
    [`${key}2`]: JSON.stringify(damaged),
  })
  await app.reload()
  await expect(app.alerts).toContainText(['add “Bread”'])
  await expect(app.alerts).toHaveCount(1)
})

test('what version 1 stored for a tab opens whole, and is then stored as today', async ({
  app,
  page,
  server,
  start,
}) => {
  await start('Apples', 'Bread')
  const [apples, bread] = await server.tasks()
  const [cheese, dates] = ['Cheese', 'Dates'].map((id) => ({ ...apples, id, title: id }))
  const about = (id: string, task: { id: string } | undefined, rest: object) => ({
    id,
    tasks: { [task?.id ?? '']: task },
    ...rest,
  })
  const changes = [
    { change: about('1', apples, { type: 'update', patch: { title: 'Apricots' } }), reason: 'No.' },
    { change: about('2', bread, { type: 'remove' }), orphaned: false, reverses: false },
    { change: about('3', cheese, { type: 'add' }), reason: 'No.', reverses: true },
    { change: about('4', dates, { type: 'update', patch: { assignee: 'Docs' } }), orphaned: true },
  ]
  await page.evaluate(
    (text) => sessionStorage.setItem(`tasks:unsent:${location.origin}`, text),
    JSON.stringify({ version: 1, changes }),
  )
  for (let load = 0; load < 2; load++) {
    await app.reload()
    await expect(app.alerts).toContainText([/Apricots.*No\./, /Bread.*left/, 'Cheese', 'Dates'])
  }
  await app.button('Restore').click()
  await app.button('Retry all').click()
  await expect
    .poll(async () => (await server.tasks()).map((task) => `${task.title} ${task.assignee}`).sort())
    .toEqual(['Apricots null', 'Cheese null', 'Dates Docs'])
})

test('a failure outlives its tab', async ({ app, context, network: { writes }, origin, start }) => {
  await start('Apples')
  writes.hold()
  await using closing = await context.newPage()
  await closing.goto(origin.url)
  await new Screen(closing).add('Bread')
  await writes.refuseNext()
  await expect(new Screen(closing).alerts).toHaveCount(1)
  await closing.close()

  await app.reload()
  await expect(app.alerts).toContainText(['add “Bread”'])
})

test('a failure too large to store asks before leaving, and the small ones are stored', async ({
  app,
  page,
  network: { writes },
  server,
}) => {
  const description = 'x'.repeat(10_000)
  await server.add(...Array.from({ length: 600 }, (_, at) => ({ title: `T${at}`, description })))
  await app.goto('/')
  await app.counts('600 tasks', '600 left')
  writes.hold()
  await app.add('Bread')
  await writes.refuseNext()
  await app.checkbox('Mark all as complete').click()
  await writes.refuseNext()
  await expect(app.alerts).toHaveCount(2)
  expect(await wouldAsk(page)).toBe(true)

  await app.reload()
  await expect(app.alerts).toHaveText([/add “Bread”/])
})

test('where a failure cannot be stored, leaving asks first', async ({
  app,
  page,
  network: { writes },
  start,
}) => {
  await start('Apples')
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError')
    }
  })
  writes.hold()
  await app.add('Bread')
  await writes.refuseNext()
  await expect(app.alerts).toHaveCount(1)
  expect(await wouldAsk(page)).toBe(true)
  await app.button('Dismiss').click()
  expect(await wouldAsk(page)).toBe(false)
})

test('a newer save of a field retires its older failure, and no other', async ({
  app,
  network: { writes },
  server,
  start,
}) => {
  await start('Apples')
  await app.radio('Detailed').click()
  writes.hold()
  await app.select('Priority of Apples').selectOption('high')
  await writes.refuseNext()
  await describeAs(app, 'first try')
  await writes.refuseNext()
  await expect(app.alerts).toHaveCount(2)

  await writes.release()
  await describeAs(app, 'second')
  await expect(app.alerts).toHaveCount(1)
  await app.button('Retry').click()
  await expect
    .poll(() => server.tasks())
    .toMatchObject([{ description: 'second', priority: 'high' }])
})

test('a failed description stays in its field and in its notice, and can be added to', async ({
  app,
  page,
  network,
  server,
  start,
}) => {
  await start({ title: 'Apples', description: 'Crisp' })
  await app.radio('Detailed').click()
  network.cut()
  for (const [addition, text] of [
    [', red', 'Crisp, red'],
    [', ripe', 'Crisp, red, ripe'],
  ] as const) {
    await description(app).press('End')
    await page.keyboard.type(addition)
    await page.keyboard.press('Enter')
    await expect(app.textbox('Unsaved description')).toHaveValue(text)
    await expect(description(app)).toHaveValue(text)
  }
  await expect(app.alerts).toContainText(['save the description of “Apples”'])

  network.restore()
  await app.button('Retry').click()
  await expect.poll(() => server.tasks()).toMatchObject([{ description: 'Crisp, red, ripe' }])
  await expect(app.alerts).toHaveCount(0)
})

test('typing the saved text back gives a failed edit up', async ({ app, network, start }) => {
  await start({ title: 'Apples', description: 'Crisp' })
  await app.radio('Detailed').click()
  network.writes.hold()
  await describeAs(app, 'Soft')
  await network.writes.refuseNext()
  await expect(app.alerts).toHaveCount(1)

  await describeAs(app, 'Crisp')
  await expect(app.alerts).toHaveCount(0)
  await expect(description(app)).toHaveValue('Crisp')
  expect(network.writes.count).toBe(1)
})

test('text typed into a task that another tab deletes is kept, and can bring it back', async ({
  app,
  server,
  start,
}) => {
  await start('Apples', 'Bread')
  await app.radio('Detailed').click()
  await description(app).fill('Crisp')
  await server.remove('Apples')
  await expect(app.alerts).toContainText(['removed while you were typing'])
  await expect(app.textbox('Unsaved description')).toHaveValue('Crisp')

  await app.button('Restore').click()
  await expect
    .poll(() => server.tasks())
    .toMatchObject([{ title: 'Apples', description: 'Crisp' }, { title: 'Bread' }])
})

test('a description over the limit outlives a change of view and a reload', async ({
  app,
  server,
  start,
}) => {
  const text = 'x'.repeat(10_001)
  await start('Apples')
  await app.radio('Detailed').click()
  await describeAs(app, text)
  await app.radio('List').click()
  await expect(app.alerts).toContainText(['at most 10,000 characters'])
  await app.reload()
  await expect(app.textbox('Unsaved description')).toHaveValue(text)

  await app.radio('Detailed').click()
  await expect(description(app)).toHaveValue(text)
  await describeAs(app, 'Short')
  await expect(app.alerts).toHaveCount(0)
  await expect.poll(() => server.tasks()).toMatchObject([{ description: 'Short' }])
})

test('a delete and its Undo that both fail leave the task, and no failure', async ({
  app,
  network: { writes },
  start,
}) => {
  await start('Apples')
  writes.hold()
  await app.delete('Apples')
  await app.button('Undo').click()
  await writes.refuseNext()
  await writes.refuseNext()
  await app.endsUpShowing('Apples')
  await app.settle()
  await expect(app.alerts).toHaveCount(0)
})

test('if that delete lost only its reply, the failed Undo is offered', async ({
  app,
  network: { pushes, writes },
  server,
  start,
}) => {
  await start('Apples')
  writes.hold()
  pushes.hold()
  await app.delete('Apples')
  await app.button('Undo').click()
  const removal = await writes.next()
  await removal.reachServer()
  removal.badGateway()
  await writes.refuseNext()
  await pushes.release(1)
  await expect(app.alerts).toContainText(['add “Apples”'])

  await writes.release()
  await app.button('Retry').click()
  await server.holds('Apples')
})
