import { TASK_GONE } from '@state-lab/api/protocol'
import { expect, test, vi } from 'vitest'
import { connect, DATED, numbered, recordsOf, refuse, warning } from '../test/fake-api.ts'

const sent = (page, method) => page.log.filter((line) => line.startsWith(method))
const noContent = () => new Response(null, { status: 204 })

test.each([
  ['no answer', (page) => page.loseReply('POST')],
  ['a 502', (page) => page.next('POST', (handle) => handle() && refuse(502)())],
])('a create with %s is not sent again, and the list is read at once', async (_, spoil) => {
  const page = await connect([], { pollMs: 600_000 }).load()
  spoil(page)
  await expect(page.add([page.newTask('A')])).rejects.toThrow('may have been saved')
  await vi.advanceTimersByTimeAsync(60_000)
  expect([page.log, page.titles()]).toEqual([['GET /tasks', 'POST /tasks', 'GET /tasks'], ['A']])
})

test.each([false, true])(
  'where the API keeps the time, Retry after a lost reply adds once (reloaded: %s)',
  async (reloaded) => {
    const records = [{ id: 1, title: 'Same', done: false, at: 1 }]
    const page = await connect(records, DATED).load()
    const task = page.newTask('Same')
    page.loseReply('POST')
    page.always('GET', refuse(403))
    await expect(page.add([task])).rejects.toThrow('could not be reached')
    page.recover()
    if (reloaded) await page.reload().load()
    await page.add([task])
    expect(records).toHaveLength(2)
    expect(page.tasks()).toEqual([expect.anything(), task])
  },
)

test('Retry sends a create that never arrived, under the same idempotency key', async () => {
  const page = await connect([], { idempotencyHeader: 'Idempotency-Key' }).load()
  const [task, keys] = [page.newTask('A'), []]
  page.always('POST', (handle, { request }) =>
    keys.push(request.headers.get('Idempotency-Key')) > 1 ? handle() : refuse(503)(),
  )
  await expect(page.add([task], 'k')).rejects.toThrow('503')
  await page.add([task], 'k')
  expect([keys, page.titles()]).toEqual([[expect.any(String), keys[0]], ['A']])
})

test('a create that got a 201 is never sent again, even if its reply does not fit', async () => {
  const page = await connect([]).load()
  const task = page.newTask('A')
  page.next('POST', () => Response.json({ data: { id: 1 } }, { status: 201 }))
  await expect(page.add([task])).rejects.toThrow('“id” is missing')
  await expect(page.add([task])).rejects.toThrow('“id” is missing')
  expect(sent(page, 'POST')).toHaveLength(1)
})

test('a write that meets a 429 is sent again', async () => {
  const page = await connect([]).load()
  page.next('POST', refuse(429, { 'Retry-After': '1' }))
  await page.add([page.newTask('A')])
  expect(page.titles()).toEqual(['A'])
})

test('an edit that is answered with the old value fails', async () => {
  const page = await connect(recordsOf('A')).load()
  page.next('PATCH', () => Response.json(recordsOf('A')[0]))
  await expect(page.edit(page.tasks(), { title: 'B' })).rejects.toThrow(
    'You set “title” of “A” to “B”, but the server has “A”.',
  )
})

test.each([
  [
    'PATCH',
    noContent,
    (page) => page.edit(page.tasks(), { title: 'B' }),
    /to “B”, but the server has “A”/,
  ],
  ['DELETE', noContent, (page) => page.remove(page.tasks()), /deletion of “A”, but still has it/],
  [
    'POST',
    () => Response.json({ id: 2, title: 'B', done: false }),
    (page) => page.add([page.newTask('B')]),
    /“B”, but no longer has it/,
  ],
])(
  'a %s that is accepted and ignored is named by the next read',
  async (method, respond, act, message) => {
    const page = await connect(recordsOf('A')).load()
    const tasks = page.tasks()
    page.next(method, respond)
    await act(page)
    expect((await page.load()).tasks()).toEqual(tasks)
    expect(warning()).toMatch(message)
  },
)

test('a new task whose title the API cut is shown, with the whole text', async () => {
  const page = await connect([]).load()
  page.next('POST', () => Response.json(recordsOf('Lo')[0]))
  await page.add([page.newTask('Long')])
  expect([page.titles(), warning()]).toEqual([['Lo'], expect.stringContaining('to “Long”')])
})

test('a field that the API lacks cannot be edited', async () => {
  const page = await connect(recordsOf('A')).load()
  await expect(page.edit(page.tasks(), { description: 'B' })).rejects.toThrow(
    'does not store “description”',
  )
  expect(sent(page, 'PATCH')).toEqual([])
})

test.each([
  [noContent, {}],
  [() => new Response('OK'), { ignoreEditReply: true }],
])('an edit need not be answered with the record', async (respond, settings) => {
  const page = await connect(recordsOf('A'), settings).load()
  page.next('PATCH', (handle) => handle() && respond())
  await page.edit(page.tasks(), { completed: true })
  expect(page.titles()).toEqual(['✓ A'])
  await page.load()
  expect(warning()).toBeUndefined()
})

test.each([
  [400, { title: ['Too long.'] }, /^title: Too long\.$/],
  [200, { success: false, message: 'Locked' }, /does not fit.*Locked/],
])('a refusal with status %i is shown in the API’s words', async (status, body, message) => {
  const page = await connect(recordsOf('A')).load()
  page.next('PATCH', () => Response.json(body, { status }))
  await expect(page.edit(page.tasks(), { title: 'B' })).rejects.toThrow(message)
  expect(page.titles()).toEqual(['A'])
})

test('Undo restores the place, and sends the record back as it came, to the last digit', async () => {
  const fields = '"title":"A","done":false,"owner":9007199254740995'
  const page = connect([])
  page.next(
    'GET',
    () => new Response(`{"next":null,"results":[{"id":9007199254740993,${fields}}]}`),
  )
  const tasks = (await page.load()).tasks()
  page.next('DELETE /tasks/9007199254740993', noContent)
  await page.remove(tasks)
  const respond = vi.fn((handle) => handle())
  page.next('POST', respond)
  await page.add(tasks)
  expect([respond.mock.lastCall[1].text, page.tasks()]).toEqual([`{${fields}}`, tasks])
  expect(sent(page, 'DELETE')).toEqual(['DELETE /tasks/9007199254740993'])
})

test.each([
  ['lost its reply', (page) => page.loseReply('DELETE')],
  ['was refused', (page) => page.next('DELETE', refuse(500))],
  ['did nothing', (page) => page.next('DELETE', noContent)],
])('Undo behind a delete that %s leaves one task', async (_, spoil) => {
  const records = recordsOf('A')
  const page = await connect(records).load()
  const tasks = page.tasks()
  spoil(page)
  await page.remove(tasks).catch(() => {})
  await page.add(tasks)
  expect([records.length, (await page.load()).tasks(), warning()]).toEqual([1, tasks, undefined])
})

test.each([
  ['by its time', DATED],
  ['by its title', {}],
])('a task that has taken a deleted one’s id is told apart %s', async (_, settings) => {
  const records = recordsOf('A', 'B').map((record) => ({ ...record, at: 1 }))
  const page = await connect(records, { ...settings, reusesIds: true }).load()
  const [a, b] = page.tasks()
  const theirs = recordsOf('C', 'D').map((record) => ({ ...record, at: 2 }))
  records[0] = { ...theirs[0] }
  await expect(page.edit([a], { title: 'Mine' })).rejects.toThrow(TASK_GONE)
  records[1] = { ...theirs[1] }
  await page.remove([b])
  expect([records, page.titles()]).toEqual([theirs, ['C', 'D']])
  await page.add([b])
  await page.edit([b], { title: 'E' })
  expect([new Set((await page.load()).titles()), warning()]).toEqual([
    new Set(['C', 'D', 'E']),
    undefined,
  ])
})

test('a bulk action that fails half way shows what was done, and Retry sends the rest', async () => {
  const page = await connect(recordsOf('A', 'B', 'C')).load()
  const send = () =>
    page.edit(
      page.tasks().filter(({ completed }) => !completed),
      { completed: true },
    )
  page.next('PATCH /tasks/2', refuse(500))
  await expect(send()).rejects.toThrow(/^2 of 3 went through.*500/)
  expect(page.titles()).toEqual(['✓ A', 'B', '✓ C'])
  page.log.length = 0
  await send()
  expect([sent(page, 'PATCH'), page.titles()]).toEqual([['PATCH /tasks/2'], ['✓ A', '✓ B', '✓ C']])
})

test.each([422, 500])('a record that always gets %i holds up no other', async (status) => {
  const records = numbered(20)
  const page = await connect(records).load()
  const tasks = page.tasks()
  await page.remove(tasks)
  page.always('POST', (handle, { text }) =>
    text.includes('"Task 3"') ? refuse(status)() : handle(),
  )
  await expect(page.add(tasks, 'k')).rejects.toThrow('19 of 20 went through')
  await expect(page.add(tasks, 'k')).rejects.toThrow('19 of 20 went through')
  expect([records.length, page.tasks().length]).toEqual([19, 19])
})

test('a task deleted elsewhere cannot be edited, and deleting it again is no failure', async () => {
  const records = recordsOf('A', 'B')
  const page = await connect(records).load()
  const [a, b] = page.tasks()
  records.length = 0
  await page.remove([a])
  await expect(page.edit([b], { title: 'C' })).rejects.toThrow(TASK_GONE)
  expect(page.titles()).toEqual([])
  await expect(page.reload().edit([b], { title: 'C' })).rejects.toThrow(TASK_GONE)
})

test('a 404 for a task that is still listed blames the path', async () => {
  const page = await connect(recordsOf('A')).load()
  page.always('DELETE', refuse(404))
  await expect(page.remove(page.tasks())).rejects.toThrow('“paths”')
  expect(page.titles()).toEqual(['A'])
})

test('PUT sends the whole record, with what others have changed since the last poll', async () => {
  const records = recordsOf('A')
  const page = await connect(records, { updateMethod: 'PUT' }).load()
  Object.assign(records[0], { title: 'Theirs', labels: ['x'] })
  await page.edit(page.tasks(), { completed: true })
  expect(records).toEqual([{ id: 1, title: 'Theirs', done: true, labels: ['x'] }])
})

test('a write carries the cookies’ setting and the CSRF header', async () => {
  const csrf = { cookie: 'XSRF-TOKEN', header: 'X-XSRF-TOKEN' }
  const page = await connect(recordsOf('A'), { csrf, credentials: 'include' }).load()
  vi.stubGlobal('document', Object.assign(new EventTarget(), { cookie: 'a=1; XSRF-TOKEN=b%3D' }))
  const respond = vi.fn((handle) => handle())
  page.next('DELETE', respond)
  await page.remove(page.tasks())
  const { credentials, headers } = respond.mock.lastCall[1].request
  expect([credentials, headers.get('X-XSRF-TOKEN')]).toEqual(['include', 'b='])
})

test.each([
  ['PATCH', (page) => page.edit(page.tasks(), { title: 'B' }), ['B']],
  ['DELETE', (page) => page.remove(page.tasks()), []],
])(
  'a redirected %s is not followed, and counts only if the list shows it',
  async (method, act, after) => {
    const page = await connect(recordsOf('A')).load()
    const redirect = vi.fn(() => Response.redirect('http://api.test/tasks'))
    page.next(method, redirect)
    await expect(act(page)).rejects.toThrow('sent the request elsewhere')
    expect([redirect.mock.lastCall[1].request.redirect, page.titles()]).toEqual(['manual', ['A']])
    page.next(method, (handle) => handle() && redirect())
    await act(page)
    expect(page.titles()).toEqual(after)
  },
)
