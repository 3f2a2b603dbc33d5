import { createTestApi } from '@state-lab/api/testing'
import { UNDO_MS } from '@state-lab/domain'
import { act, renderHook } from '@testing-library/react'
import { createElement } from 'react'
import { Provider, shallowEqual } from 'react-redux'
import { afterEach, expect, test, vi } from 'vitest'
import { selectCounts, selectTasks, selectVisibleIds } from './derived.ts'
import { setTheme } from './preferences.ts'
import { createAppStore, useAppSelector } from './store.ts'
import { syncWithServer } from './sync.ts'
import { acceptNotice, addTask, deleteTask, updateTask } from './tasks.ts'

// A store is a plain object: most tests dispatch to it and read `getState()`, without React.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = createAppStore(api)
  syncWithServer(store, api)
  await vi.waitUntil(() => store.getState().sync.load.status === 'ready')
  return { store, backend, tasks, shown: () => selectTasks(store.getState()) }
}

afterEach(() => {
  vi.useRealTimers()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { store, backend, shown } = await setUp()

  const saved = store.dispatch(addTask('Water the plants'))
  expect(shown().at(-1).title).toBe('Water the plants')

  await saved
  expect(store.getState().tasks.pending).toEqual([])
  expect(backend.tasks()).toEqual(shown())
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { store, backend, tasks, shown } = await setUp()

  backend.failNextWrite()
  await Promise.all([
    store.dispatch(updateTask(tasks[0], { title: 'Renamed' })),
    store.dispatch(updateTask(tasks[0], { completed: true })),
  ])
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await store.dispatch(acceptNotice(store.getState().notices[0]))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
})

test('the offer to undo a delete expires', async () => {
  const { store, tasks } = await setUp()
  vi.useFakeTimers()

  void store.dispatch(deleteTask(tasks[0]))
  expect(store.getState().notices).toMatchObject([{ kind: 'undo' }])

  await vi.advanceTimersByTimeAsync(UNDO_MS)
  expect(store.getState().notices).toEqual([])
})

test('a second store starts with the stored preferences', async () => {
  const { store } = await setUp()
  store.dispatch(setTheme('dark'))

  expect(createAppStore(createTestApi().api).getState().preferences.theme).toBe('dark')
})

test('a rename renders neither the counts nor the list of ids', async () => {
  const { store, tasks } = await setUp()
  const useCountsAndIds = vi.fn(() => [
    useAppSelector(selectCounts, shallowEqual),
    useAppSelector(selectVisibleIds),
  ])
  renderHook(useCountsAndIds, { wrapper: (props) => createElement(Provider, { store, ...props }) })

  await act(() => store.dispatch(updateTask(tasks[0], { title: 'Renamed' })))
  expect(useCountsAndIds).toHaveBeenCalledTimes(1)
})
