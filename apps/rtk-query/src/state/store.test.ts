import { setupListeners } from '@reduxjs/toolkit/query'
import { createTestApi } from '@state-lab/api/testing'
import { UNDO_MS } from '@state-lab/domain'
import { act, cleanup, renderHook } from '@testing-library/react'
import { createElement } from 'react'
import { Provider, shallowEqual } from 'react-redux'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { selectCounts, selectTasks, selectVisibleIds } from './derived.ts'
import { acceptNotice } from './notices.ts'
import { setTheme } from './preferences.ts'
import { createAppStore, useAppSelector } from './store.ts'
import { serverApi, useLoad } from './sync.ts'
import { addTask, deleteTask, updateTask } from './tasks.ts'

// A store is a plain object: most tests dispatch to it and read `getState()`, without React.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = createAppStore(api)
  await store.dispatch(serverApi.endpoints.getTasks.initiate())
  onTestFinished(setupListeners(store.dispatch))
  const shown = () => selectTasks(store.getState())
  const screens = []
  store.subscribe(() => screens.push(shown()))
  return { store, backend, tasks, shown, screens }
}

const providing = (store) => ({ wrapper: (props) => createElement(Provider, { store, ...props }) })

/** Keeps writes from the backend until the returned function is called. */
function holdWrites(backend) {
  const { promise, resolve } = Promise.withResolvers()
  const { write } = backend
  backend.write = (...args) => promise.then(() => write(...args))
  return resolve
}

afterEach(() => {
  cleanup()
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
  renderHook(useCountsAndIds, providing(store))

  await act(() => store.dispatch(updateTask(tasks[0], { title: 'Renamed' })))
  expect(useCountsAndIds).toHaveBeenCalledTimes(1)
})

test('two failed writes leave no ghost row', async () => {
  const { store, backend, tasks, shown } = await setUp()
  backend.failRate = 1

  void store.dispatch(addTask('First'))
  void store.dispatch(addTask('Second'))
  await vi.waitFor(() => expect(store.getState().notices).toHaveLength(2))
  await vi.waitFor(() => expect(shown()).toEqual(tasks))
})

test('a quick double toggle never flashes the old value', async () => {
  const { store, backend, tasks, shown, screens } = await setUp()
  const release = holdWrites(backend)

  void store.dispatch(updateTask(tasks[0], { completed: true }))
  void store.dispatch(updateTask(tasks[0], { completed: false }))
  screens.length = 0
  release()
  await vi.waitFor(() => expect(store.getState().tasks.pending).toEqual([]))

  expect(new Set(screens.map(([first]) => first.completed))).toEqual(new Set([false]))
  expect(shown()).toEqual(tasks)
})

test('a refetch on reconnection does not undo an unanswered write', async () => {
  const { store, backend, tasks, shown } = await setUp()
  const release = holdWrites(backend)
  const list = vi.spyOn(backend, 'list')
  const before = serverApi.endpoints.getTasks.select()(store.getState()).fulfilledTimeStamp

  void store.dispatch(updateTask(tasks[0], { title: 'Renamed' }))
  window.dispatchEvent(new Event('online'))
  await vi.waitFor(() =>
    expect(serverApi.endpoints.getTasks.select()(store.getState()).fulfilledTimeStamp).not.toBe(
      before,
    ),
  )
  expect(list).toHaveBeenCalledTimes(1)
  expect(backend.tasks()).toEqual(tasks)
  expect(shown()[0].title).toBe('Renamed')

  release()
  await vi.waitFor(() => expect(store.getState().tasks.pending).toEqual([]))
  expect(shown()[0].title).toBe('Renamed')
})

test('a failed refetch leaves the list on screen', async () => {
  const { store, backend, tasks, shown } = await setUp()
  const list = vi.spyOn(backend, 'list').mockRejectedValue(new Error('Bad gateway.'))

  const { result } = renderHook(useLoad, providing(store))
  await act(() => result.current.loadTasks())
  expect(list).toHaveBeenCalledTimes(1)
  expect(result.current.load.status).toBe('ready')
  expect(shown()).toEqual(tasks)
})
