import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { noticesNow } from '@state-lab/domain'
import { snapshot, subscribe } from 'valtio'
import { afterEach, expect, test, vi } from 'vitest'

// The proxies belong to their modules, so each test imports those afresh, on a backend of its own.
async function setUp({ api, backend, tasks } = createTestApi()) {
  vi.resetModules()
  vi.doMock('./store.ts', () => ({ api }))
  const state = {
    ...(await import('./tasks.ts')),
    ...(await import('./sync.ts')),
    ...(await import('./notices.ts')),
    ...(await import('./devtools.ts')),
  }
  state.syncWithServer()
  await vi.waitUntil(() => state.syncState.load.status === 'ready')
  const shown = () => Object.values(snapshot(state.tasksState).byId)
  return {
    state,
    backend,
    tasks,
    shown,
    proxyOf: ({ id }) => state.tasksState.byId[id],
    notices: () => noticesNow(state.noticesState.notices, shown()),
  }
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { state, backend, shown } = await setUp()

  const saved = state.addTask('Water the plants')
  expect(shown().at(-1)?.title).toBe('Water the plants')

  await saved
  expect(backend.tasks()).toEqual(shown())
})

test('a write’s result is enough, with no live updates', async () => {
  const { state, proxyOf, shown, tasks } = await setUp(createMockApi())

  await state.updateTask(proxyOf(tasks[0]), { completed: true })
  await state.deleteTask(proxyOf(tasks[1]))
  await state.addTask('Water the plants')
  expect(shown()).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { state, proxyOf, shown, notices, backend, tasks } = await setUp()

  backend.failNextWrite()
  const renamed = state.updateTask(proxyOf(tasks[0]), { title: 'Renamed' })
  const ticked = state.updateTask(proxyOf(tasks[0]), { completed: true })
  await expect(renamed).rejects.toThrow('failed on purpose')
  await ticked
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await state.submit(changeOf(notices()[0]))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(notices()).toEqual([])
})

test('a rename reaches no other task', async () => {
  const { state, proxyOf, tasks } = await setUp()
  const listener = vi.fn()
  subscribe(proxyOf(tasks[1]), listener)

  await state.updateTask(proxyOf(tasks[0]), { title: 'Renamed' })
  expect(listener).not.toHaveBeenCalled()
})

test('after a jump in Redux DevTools, the tasks are as they were and can be edited', async () => {
  const { state, backend, tasks, proxyOf, shown } = await setUp()
  const panel = { init: vi.fn(), send: vi.fn(), subscribe: vi.fn() }
  const otherPanel = { init() {}, send() {}, subscribe() {} }
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', {
    connect: ({ name }) => (name === 'tasks' ? panel : otherPanel),
  })
  state.connectDevtools()
  const start = JSON.stringify(panel.init.mock.calls[0][0])
  await state.deleteTask(proxyOf(tasks[0]))
  expect(panel.send).toHaveBeenCalled()

  const [onMessage] = panel.subscribe.mock.calls[0]
  onMessage({
    type: 'DISPATCH',
    payload: { type: 'JUMP_TO_STATE' },
    state: start,
  })
  expect(shown()).toEqual(tasks)
  expect(backend.tasks()).toEqual(tasks.slice(1))

  await state.updateTask(proxyOf(tasks[1]), { title: 'Renamed' })
  expect(backend.tasks()[0].title).toBe('Renamed')
})
