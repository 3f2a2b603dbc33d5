import { internal } from '@legendapp/state'
import { createTestApi } from '@state-lab/api/testing'
import { readPreferences } from '@state-lab/browser'
import { UNDO_MS } from '@state-lab/domain'
import { afterEach, expect, test, vi } from 'vitest'

// The observables belong to their modules, so each test imports those afresh, on a backend of its own.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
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
  return { state, backend, tasks, shown: state.getTasks }
}

afterEach(() => {
  vi.useRealTimers()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { state, backend, shown } = await setUp()

  const saved = state.addTask('Water the plants')
  expect(shown().at(-1).title).toBe('Water the plants')

  await saved
  expect(shown()).toMatchObject(backend.tasks())
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { state, backend, tasks, shown } = await setUp()

  backend.failNextWrite()
  await Promise.all([
    state.updateTask(tasks[0], { title: 'Renamed' }),
    state.updateTask(tasks[0], { completed: true }),
  ])
  expect(shown()[0]).toMatchObject({ ...tasks[0], completed: true })

  await state.acceptNotice(state.notices$.peek()[0])
  expect(shown()[0]).toMatchObject({ ...tasks[0], title: 'Renamed', completed: true })
})

test('the offer to undo a delete expires', async () => {
  const { state, tasks } = await setUp()
  vi.useFakeTimers()

  void state.deleteTask(tasks[0])
  expect(state.notices$.peek()).toMatchObject([{ kind: 'undo' }])

  await vi.advanceTimersByTimeAsync(UNDO_MS)
  expect(state.notices$.peek()).toEqual([])
})

test('a deleted task’s node is freed', async () => {
  const { state, tasks } = await setUp()

  await state.deleteTask(tasks[0])
  expect([...internal.getNode(state.confirmed$).children.keys()]).toEqual([
    tasks[1].id,
    tasks[2].id,
  ])
})

test('a changed preference is stored', async () => {
  const { state } = await setUp()
  state.syncPreferencesWithStorage()

  state.setTheme('dark')
  await expect.poll(readPreferences).toEqual({ theme: 'dark', view: 'list' })
})

test('a rename does not change the counts', async () => {
  const { state, tasks } = await setUp()
  const listener = vi.fn()
  state.counts$.get()
  state.counts$.onChange(listener)

  await state.updateTask(tasks[0], { title: 'Renamed' })
  expect(listener).not.toHaveBeenCalled()
})
