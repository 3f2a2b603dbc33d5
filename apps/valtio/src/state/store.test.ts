import { createTestApi } from '@state-lab/api/testing'
import { UNDO_MS } from '@state-lab/domain'
import { snapshot } from 'valtio'
import { afterEach, expect, test, vi } from 'vitest'

// The proxies belong to their modules, so each test imports those afresh, on a backend of its own.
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
  await vi.waitUntil(() => state.syncState.load.status === 'ready')
  return { state, backend, tasks, shown: () => snapshot(state.tasksState).all }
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
  expect(backend.tasks()).toEqual(shown())
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { state, backend, tasks, shown } = await setUp()

  backend.failNextWrite()
  await Promise.all([
    state.updateTask(tasks[0], { title: 'Renamed' }),
    state.updateTask(tasks[0], { completed: true }),
  ])
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await state.acceptNotice(state.noticesState.notices[0])
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
})

test('the offer to undo a delete expires', async () => {
  const { state, tasks } = await setUp()
  vi.useFakeTimers()

  void state.deleteTask(tasks[0])
  expect(state.noticesState.notices).toMatchObject([{ kind: 'undo' }])

  await vi.advanceTimersByTimeAsync(UNDO_MS)
  expect(state.noticesState.notices).toEqual([])
})

test('a deleted task’s entry is freed', async () => {
  const { state, tasks } = await setUp()

  await state.deleteTask(tasks[0])
  expect(state.tasksState.entries).not.toHaveProperty(tasks[0].id)
})

test('a rename leaves the snapshots of other tasks and the list of ids as they were', async () => {
  const { state, tasks } = await setUp()
  const before = snapshot(state.derivedState)

  await state.updateTask(tasks[0], { title: 'Renamed' })
  const after = snapshot(state.derivedState)
  expect(after.tasksState.entries[tasks[1].id]).toBe(before.tasksState.entries[tasks[1].id])
  expect(after.visibleIds).toBe(before.visibleIds)
})
