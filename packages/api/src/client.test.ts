import { addition, edit, LIMITS } from '@state-lab/domain'
import { sampleTasks } from '@state-lab/domain/samples'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createTaskApi } from './client.ts'
import { createTestApi } from './testing.ts'

const [a, b] = sampleTasks(2)
const news = (revision, fields) => ({
  epoch: 'one',
  revision,
  full: false,
  total: 1,
  tasks: [],
  removed: [],
  ...fields,
})
const list = (revision, tasks, fields) => news(revision, { full: true, tasks, ...fields })
const turn = () => vi.advanceTimersByTimeAsync(0)

/** A backend that answers only when the test says so. */
function setUp() {
  const [lists, writes, streams] = [[], [], []]
  const hold = (requests) => (requests[requests.length] = Promise.withResolvers()).promise
  const api = createTaskApi({
    list: () => hold(lists),
    write: () => hold(writes),
    listen: (since, handlers) =>
      (streams[streams.length] = { since, ...handlers, stop: vi.fn() }).stop,
  })
  const listener = { onDelta: vi.fn(), onSnapshot: vi.fn(), onConnection: vi.fn() }
  const unsubscribe = api.subscribe(listener)
  async function load(answer = list(1, [a])) {
    const loading = api.load()
    lists.at(-1).resolve(answer)
    return loading
  }
  return { api, lists, writes, streams, listener, unsubscribe, load }
}

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('a write waits for the one before it, even if that fails', async () => {
  const { api, writes } = setUp()
  const first = api.send(addition([a]))
  void api.send(addition([b]))
  await turn()
  expect(writes).toHaveLength(1)

  writes[0].reject(new Error('Refused'))
  await expect(first).rejects.toThrow('Refused')
  await turn()
  expect(writes).toHaveLength(2)
})

test('a reply that pushes have overtaken gives the newer task, and tells no listener', async () => {
  const { api, writes, streams, listener, load } = setUp()
  await load()
  const sent = api.send(edit([a], { title: 'Mine' }))
  await turn()

  streams[0].onNews(news(3, { tasks: [{ ...a, title: 'Theirs' }] }))
  writes[0].resolve(news(2, { tasks: [{ ...a, title: 'Mine' }] }))
  expect(await sent).toEqual({ tasks: [{ ...a, title: 'Theirs' }], removed: [] })
  expect(listener.onDelta.mock.calls).toEqual([
    [{ tasks: [{ ...a, title: 'Theirs' }], removed: [] }],
  ])
})

test('a write resolves with its own tasks as the server has them, even as a repeat', async () => {
  const { api, backend, tasks } = createTestApi()
  vi.useRealTimers()
  api.subscribe({})
  await api.load()
  const tick = edit(tasks.slice(0, 2), { completed: true })
  await api.send(tick)
  backend.writeAsOther({ type: 'update', ids: [tasks[0].id], patch: { completed: false } })
  backend.writeAsOther({ type: 'remove', ids: [tasks[1].id, tasks[2].id] })

  const now = { tasks: [tasks[0]], removed: [tasks[1].id] }
  expect([await api.send(tick), await api.send(tick)]).toEqual([now, now])
})

test('a slow list is brought up to date with the pushes that overtook it', async () => {
  const { api, lists, streams, load } = setUp()
  await load()
  const reload = api.load()

  streams[0].onNews(news(2, { tasks: [b], removed: [a.id] }))
  lists[1].resolve(list(1, [a]))
  expect(await reload).toEqual([b])
})

test('a list from before a restart does not replace the one from after it', async () => {
  const { api, lists, streams, listener, load } = setUp()
  await load()
  const reload = api.load()

  streams[0].onNews(list(0, [b], { epoch: 'two' }))
  lists[1].resolve(list(9, [a]))
  expect(await reload).toEqual([b])
  expect(listener.onSnapshot.mock.calls).toEqual([[[b]]])
})

test('a late list from a run that this page never saw does not silence the live one', async () => {
  const { api, lists, writes, streams, listener } = setUp()
  const loading = api.load()
  const sent = api.send(addition([b]))
  await turn()

  writes[0].resolve(list(1, [b], { epoch: 'two' }))
  await sent
  lists[0].resolve(list(9, [a]))
  expect(await loading).toEqual([b])

  streams[0].onNews(news(2, { epoch: 'two', removed: [b.id] }))
  expect(listener.onDelta).toHaveBeenCalledWith({ tasks: [], removed: [b.id] })
})

test('a restart is followed even if the server’s clock went back', async () => {
  const { streams, listener, load } = setUp()
  await load()

  streams[0].onNews(list(0, [b], { epoch: 'earlier' }))
  expect(listener.onSnapshot).toHaveBeenCalledWith([b])
})

test('a dropped connection is reported once and resumed from the cursor', async () => {
  const { streams, listener, unsubscribe, load } = setUp()
  await load()

  for (const attempt of [0, 1]) {
    streams[attempt].onClose()
    await vi.runOnlyPendingTimersAsync()
  }
  streams[2].onNews(news(1))
  expect(streams[2].since).toEqual({ epoch: 'one', revision: 1 })
  expect(listener.onConnection.mock.calls).toEqual([[false], [true]])

  unsubscribe()
  expect(streams[2].stop).toHaveBeenCalled()
})

test('a new task sorts last even when the server’s clock is ahead', async () => {
  const { api, load } = setUp()
  const createdAt = Date.now() + 1e9
  await load(list(1, [{ ...a, createdAt }]))
  expect(api.newTask('Last').createdAt).toBe(createdAt + 1)
})

test('an add to a full list is refused without a request', async () => {
  const { api, writes, load } = setUp()
  await load(list(1, [a], { total: LIMITS.tasks }))
  await expect(api.send(addition([b]))).rejects.toThrow('at most 50,000 tasks')
  expect(writes).toEqual([])
})
