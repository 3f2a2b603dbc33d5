import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { act, renderHook } from '@testing-library/react'
import { createElement } from 'react'
import { Provider, shallowEqual } from 'react-redux'
import { afterEach, expect, test, vi } from 'vitest'
import { selectCounts, selectNotices, selectVisibleIds } from './derived.ts'
import { themeChosen } from './preferences.ts'
import { createAppStore, useAppSelector } from './store.ts'
import { syncWithServer } from './sync.ts'
import {
  addTask,
  deleteTask,
  selectTasks,
  submit,
  updateTask,
} from './tasks.ts'

// A store is a plain object: most tests dispatch to it and read `getState()`, without React.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const store = createAppStore(api)
  syncWithServer(store, api)
  await vi.waitUntil(() => store.getState().sync.load.status === 'ready')
  return { store, backend, tasks, shown: () => selectTasks(store.getState()) }
}

afterEach(() => localStorage.clear())

test('a new task shows at once and is then saved', async () => {
  const { store, backend, shown } = await setUp()

  const saved = store.dispatch(addTask('Water the plants'))
  expect(shown().at(-1)?.title).toBe('Water the plants')

  await saved
  expect(store.getState().tasks.pending).toEqual([])
  expect(backend.tasks()).toEqual(shown())
})

test('a write’s result is enough, with no live updates', async () => {
  const { store, shown, tasks } = await setUp(createMockApi())

  await store.dispatch(updateTask(tasks[0], { completed: true }))
  await store.dispatch(deleteTask(tasks[1]))
  await store.dispatch(addTask('Water the plants'))
  expect(shown()).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { store, shown, backend, tasks } = await setUp()

  backend.failNextWrite()
  const renamed = store.dispatch(updateTask(tasks[0], { title: 'Renamed' }))
  const ticked = store.dispatch(updateTask(tasks[0], { completed: true }))
  await expect(renamed).rejects.toThrow('failed on purpose')
  await ticked
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await store.dispatch(submit(changeOf(selectNotices(store.getState())[0])))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(selectNotices(store.getState())).toEqual([])
})

test('a second store starts with the stored preferences', async () => {
  const { store } = await setUp()
  store.dispatch(themeChosen('dark'))

  expect(createAppStore(createTestApi().api).getState().preferences.theme).toBe(
    'dark',
  )
})

test('a rename renders neither the counts nor the list of ids', async () => {
  const { store, tasks } = await setUp()
  const useCountsAndIds = vi.fn(() => [
    useAppSelector(selectCounts, shallowEqual),
    useAppSelector(selectVisibleIds, shallowEqual),
  ])
  renderHook(useCountsAndIds, {
    wrapper: (props) => createElement(Provider, { store, ...props }),
  })

  await act(() => store.dispatch(updateTask(tasks[0], { title: 'Renamed' })))
  expect(useCountsAndIds).toHaveBeenCalledTimes(1)
})
