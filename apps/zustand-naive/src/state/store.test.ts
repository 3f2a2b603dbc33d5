import { createTestApi } from '@state-lab/api/testing'
import { UNDO_MS } from '@state-lab/domain'
import { act, renderHook } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { selectTasks } from './derived.ts'
import { createAppStore } from './store.ts'
import { syncWithServer } from './sync.ts'

// A store is a plain object: most tests call its actions and read `getState()`, without React.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = createAppStore(api)
  syncWithServer(store, api)
  await vi.waitUntil(() => store.getState().load.status === 'ready')
  return { store, backend, tasks, shown: () => selectTasks(store.getState()) }
}

afterEach(() => {
  vi.useRealTimers()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { store, backend, shown } = await setUp()

  const saved = store.getState().addTask('Water the plants')
  expect(shown().at(-1).title).toBe('Water the plants')

  await saved
  expect(store.getState().pending).toEqual([])
  expect(backend.tasks()).toEqual(shown())
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { store, backend, tasks, shown } = await setUp()
  const { updateTask, acceptNotice } = store.getState()

  backend.failNextWrite()
  await Promise.all([
    updateTask(tasks[0], { title: 'Renamed' }),
    updateTask(tasks[0], { completed: true }),
  ])
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await acceptNotice(store.getState().notices[0])
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
})

test('the offer to undo a delete expires', async () => {
  const { store, tasks } = await setUp()
  vi.useFakeTimers()

  void store.getState().deleteTask(tasks[0])
  expect(store.getState().notices).toMatchObject([{ kind: 'undo' }])

  await vi.advanceTimersByTimeAsync(UNDO_MS)
  expect(store.getState().notices).toEqual([])
})

test('a second store starts with the stored preferences', async () => {
  const { store } = await setUp()
  store.getState().setTheme('dark')

  expect(createAppStore(createTestApi().api).getState().theme).toBe('dark')
})

test('a component that reads only an action still renders when the view changes', async () => {
  const { store: useStore } = await setUp()
  const useAddTask = vi.fn(() => useStore().addTask)
  renderHook(useAddTask)

  act(() => useStore.getState().setView('summary'))
  expect(useAddTask).toHaveBeenCalledTimes(2)
})
