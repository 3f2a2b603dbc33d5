import type { Request } from '@playwright/test'
import { LIMITS, TOO_MANY_TASKS } from '@state-lab/domain'
import { currentRun } from '../command.ts'
import type { App } from '../harness/app.ts'
import { openWithoutScripts, titles } from '../harness/before-hydration.ts'
import { startNextServer } from '../harness/next-server.ts'
import { Server } from '../harness/server.ts'
import { expect, test } from '../harness/test.ts'

const isPost = (request: Request) => request.method() === 'POST'

/** Submits the form as plain HTML, and waits for the page that answers. */
async function post(app: App, title: string) {
  await Promise.all([app.page.waitForEvent('domcontentloaded'), app.add(title)])
}

// The other apps write with `fetch`, which needs their script.
if (currentRun().serverActions) {
  test('a task is added before hydration, once, and the filters stay', async ({
    app,
    page,
    server,
  }) => {
    await server.add('Apples', '✓ Bread')
    const hydrate = await openWithoutScripts(app, '/?status=active')
    await post(app, '   ')
    await post(app, ' Crème fraîche ')
    await expect.poll(() => titles(app)).toEqual(['Apples', 'Crème fraîche'])
    await expect(page).toHaveURL('/?status=active')
    await hydrate()
    await app.reload()
    await app.endsUpShowing('Apples', 'Crème fraîche')
    await server.holds('Apples', '✓ Bread', 'Crème fraîche')
  })

  test('before hydration, a form that is posted twice adds its task once', async ({
    app,
    page,
    server,
  }) => {
    const hydrate = await openWithoutScripts(app, '/')
    const [request] = await Promise.all([page.waitForRequest(isPost), post(app, 'Apples')])
    await page.request.fetch(request)
    await server.holds('Apples')
    await post(app, 'Apples')
    await server.holds('Apples', 'Apples')
    await hydrate()
  })

  test('a reply that is cut short loses neither a write nor a draft', async ({
    app,
    network,
    page,
    server,
    start,
  }) => {
    await start('Apples')
    network.pushes.hold()
    network.loads.hold()
    await Promise.all([
      page.waitForResponse((reply) => isPost(reply.request())),
      app.toggle('Apples'),
    ])
    await app.textbox('New task').fill('Chee')
    // The action has returned, and the page after it is half sent.
    const read = await network.loads.next()
    await network.loads.release()
    network.expectedErrors.push(/network error/)
    network.cutPages()
    await expect(app.alerts).toContainText(['The list could not be shown.'])
    await read.deliver()

    await app.button('Retry').click()
    await app.endsUpShowing('✓ Apples')
    await server.holds('✓ Apples')
    await expect(app.textbox('New task')).toHaveValue('Chee')
  })

  test('after a new build, a write says to reload, and outlives that', async ({
    app,
    network,
    page,
    server,
    start,
  }) => {
    await start('Apples')
    network.faults.push(409)
    await page.route('/', (route) => {
      const headers = { ...route.request().headers(), 'next-action': '0'.repeat(42) }
      return route.continue({ headers })
    })
    await app.add('Bread')
    await expect(app.alerts).toContainText(['Reload the page'])
    await page.unrouteAll({ behavior: 'wait' })

    await app.reload()
    await app.button('Retry').click()
    await server.holds('Apples', 'Bread')
  })

  test('backend=memory is refused, so that nothing reaches the real tasks', async ({ app }) => {
    await app.page.goto('/?backend=memory')
    await expect(app.page.getByText('it has no in-page backend')).toBeVisible()
    await expect(app.textbox('New task')).toHaveCount(0)
  })

  test('before hydration, a refusal says why and keeps the text', async ({
    app,
    network: { writes },
    server,
  }) => {
    const hydrate = await openWithoutScripts(app, '/')
    const long = 'x'.repeat(LIMITS.title + 1)
    await post(app, long)
    await expect(app.alerts).toHaveText(['The title holds at most 500 characters.'])
    await expect(app.textbox('New task')).toHaveValue(long)

    writes.hold()
    await Promise.all([post(app, 'Apples'), writes.refuseNext('The disk is full.')])
    await expect(app.alerts).toHaveText(['The disk is full.'])
    await server.holds()

    await writes.release()
    await hydrate()
    await app.button('Add task').click()
    await app.endsUpShowing('Apples')
    await expect(app.alerts).toHaveCount(0)
  })

  test('a write is one request, whose reply holds every task, and so is a push', async ({
    app,
    network: { pushes },
    page,
    server,
    start,
  }) => {
    await start('Apples', 'Bread')
    const requests: string[] = []
    const note = (request: Request) => requests.push(request.method())
    page.on('request', note)
    await server.add('Cheese')
    await app.shows('Apples', 'Bread', 'Cheese')

    // Only the reply can tell the page of this change.
    pushes.hold()
    await server.update('Bread', { title: 'Buns' })
    const [request] = await Promise.all([page.waitForRequest(isPost), app.toggle('Apples')])
    await app.endsUpShowing('✓ Apples', 'Buns', 'Cheese')
    page.off('request', note)
    expect(requests).toEqual(['GET', 'POST'])

    const again = await page.request.fetch(request)
    expect(await again.text()).toContain('"title":"Cheese"')
  })

  test('an action refuses bad input, and keeps the limits of a full list', async ({
    app,
    page,
    subject,
  }) => {
    test.slow()
    // With its own database, so that no HTTP API does the checking.
    await using next = await startNextServer(subject.appDir)
    const server = Server.at(next.url)
    await server.add('Apples')
    await app.open(next.url, 'Apples')
    const [request] = await Promise.all([page.waitForRequest(isPost), app.toggle('Apples')])
    await app.shows('✓ Apples')

    const update = (patch: object) => ({ key: 'key', ids: 'Apples', patch })
    const before = await server.tasks()
    for (const [input, reason] of [
      [{ ...update({ completed: false }), key: undefined }, 'A change needs a key.'],
      [{ ...update({ completed: false }), ids: 'a b' }, 'An id is 1 to 64 letters'],
      [update({ completed: 'no' }), 'patch.completed: Expected true or false.'],
      [update({ id: 'other' }), 'patch.id: There is no such field.'],
      [update({ title: ' ' }), 'The title must not be blank.'],
      [update({ title: 'x'.repeat(501) }), 'The title holds at most 500 characters.'],
    ] as const) {
      const reply = await page.request.fetch(request, { data: JSON.stringify([input]) })
      expect(await reply.text()).toContain(reason)
    }
    expect(await server.tasks()).toEqual(before)

    // Ids as long as they come, for the largest request that a bulk action can make.
    const idAt = (index: number) => String(index).padStart(64, '0')
    await server.add(
      ...Array.from({ length: LIMITS.tasks - 1 }, (_, at) => ({ id: idAt(at), title: 'Old' })),
    )
    await app.counts('50000 tasks', '49999 left')
    await app.checkbox('Mark all as complete').click()
    await app.add('One too many')
    await expect(app.alerts).toContainText([TOO_MANY_TASKS])
    await app.counts('50000 tasks', '0 left')
    await page.goto('about:blank')
  })

  test('an action that hangs fails after a minute, and the next one goes ahead', async ({
    app,
    network: { writes },
    page,
    server,
    start,
  }) => {
    await start('Apples', 'Bread')
    writes.hold()
    await app.toggle('Apples')
    await app.toggle('Bread')
    await writes.next()
    await app.endsUpShowing('✓ Apples …', '✓ Bread …')

    await page.clock.fastForward('01:01')
    await writes.deliverNext()
    await app.endsUpShowing('Apples', '✓ Bread')
    await expect(app.alerts).toContainText([/Apples.*took too long/])
    await server.holds('Apples', '✓ Bread')
  })

  test('if the read after a saved write fails, the page says so and offers Retry', async ({
    app,
    network: { loads },
    start,
  }) => {
    await start('Apples')
    loads.hold()
    await app.toggle('Apples')
    await app.shows('✓ Apples …')
    await loads.refuseNext('The database is locked.')
    await expect(app.alerts).toContainText(['The database is locked.'])

    await loads.release()
    await app.button('Retry').click()
    await app.endsUpShowing('✓ Apples')
  })
}
