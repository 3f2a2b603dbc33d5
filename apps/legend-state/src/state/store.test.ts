import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { readPreferences } from '@state-lab/browser'
import { afterEach, expect, test, vi } from 'vitest'

// The observables belong to their modules, so each test imports those afresh, on a backend of its own.
async function setUp({ api, backend, tasks } = createTestApi()) {
  vi.resetModules()
  vi.doMock('./store.ts', () => ({ api }))
  const state = {
    ...(await import('./tasks.ts')),
    ...(await import('./sync.ts')),
    ...(await import('./derived.ts')),
    ...(await import('./notices.ts')),
    ...(await import('./preferences.ts')),
  }
  state.syncWithServer()
  await vi.waitUntil(() => state.sync$.peek().load.status === 'ready')
  return {
    state,
    backend,
    tasks,
    shown: state.copyTasks,
  }
}

afterEach(() => {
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
  const { state, shown, tasks } = await setUp(createMockApi())

  await state.updateTask(tasks[0], { completed: true })
  await state.deleteTask(tasks[1])
  await state.addTask('Water the plants')
  expect(shown()).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { state, shown, backend, tasks } = await setUp()

  backend.failNextWrite()
  const renamed = state.updateTask(tasks[0], { title: 'Renamed' })
  const ticked = state.updateTask(tasks[0], { completed: true })
  await expect(renamed).rejects.toThrow('failed on purpose')
  await ticked
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await state.submit(changeOf(state.getNotices()[0]))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(state.getNotices()).toEqual([])
})

test('a task may have the name of a method as its id', async () => {
  const { state, tasks, shown } = await setUp()
  const next = [tasks[1], { ...tasks[0], id: 'set' }]

  state.replaceTasks(next)
  expect(shown()).toEqual(next)
})

test('a changed preference is stored', async () => {
  const { state } = await setUp()
  state.syncPreferencesWithStorage()

  state.setTheme('dark')
  await expect
    .poll(readPreferences)
    .toMatchObject({ theme: 'dark', view: 'list' })
})
