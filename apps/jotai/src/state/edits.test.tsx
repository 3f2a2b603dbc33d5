import { createTestApi } from '@state-lab/api/testing'
import { readFilters, safeStorage } from '@state-lab/browser'
import { cleanup, render, screen } from '@testing-library/react'
import { atom, createStore, Provider, useAtomValue } from 'jotai'
import { atomWithStorage, createJSONStorage } from 'jotai/utils'
import { afterEach, expect, onTestFinished, test } from 'vitest'
import { App } from '../App.tsx'
import { countsAtom } from './derived.ts'
import { filtersAtom } from './filters.ts'
import { apiAtom } from './store.ts'
import { loadTasksAtom } from './sync.ts'
import { tasksAtom, updateTaskAtom } from './tasks.ts'

// Edits that you are likely to make to this app.

function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = createStore()
  store.set(apiAtom, api)
  return { store, backend, tasks }
}

afterEach(() => {
  cleanup()
  localStorage.clear()
})

test('the app works inside a Provider', async () => {
  const { store, tasks } = setUp()
  render(
    <Provider store={store}>
      <App />
    </Provider>,
  )

  expect(await screen.findByText(tasks[0].title)).toBeDefined()
})

test('a new write atom is saved, and a new derived atom follows it', async () => {
  const urgentAtom = atom((get) =>
    get(tasksAtom).filter((task) => task.priority === 'high'),
  )
  const escalateAllAtom = atom(null, (get, set) =>
    Promise.all(
      get(tasksAtom).map((task) =>
        set(updateTaskAtom, task, { priority: 'high' }),
      ),
    ),
  )
  const { store, backend } = setUp()
  onTestFinished(store.sub(tasksAtom, () => {}))
  await store.set(loadTasksAtom)

  const saved = store.set(escalateAllAtom)
  expect(store.get(urgentAtom)).toHaveLength(store.get(countsAtom).total)

  await saved
  expect(backend.tasks()).toEqual(store.get(urgentAtom))
})

test('a new store starts with the filters that the URL has now', () => {
  onTestFinished(() => history.replaceState(null, '', '/'))
  setUp().store.set(filtersAtom, { status: 'completed' })

  expect(setUp().store.get(filtersAtom).status).toBe('completed')
})

test('a second stored atom is stored under its own key', () => {
  const storage = createJSONStorage<number>(() => safeStorage)
  setUp().store.set(atomWithStorage('zoom', 1, storage), 2)

  expect(localStorage.getItem('zoom')).toBe('2')
})

test('a second route that reads only the counts gets the tasks', async () => {
  const Total = () => <p>{useAtomValue(countsAtom).total} in all</p>
  render(
    <Provider store={setUp().store}>
      <Total />
    </Provider>,
  )

  expect(await screen.findByText('3 in all')).toBeDefined()
})

test('a filter written while nothing reads the filters keeps the URL’s others', () => {
  onTestFinished(() => history.replaceState(null, '', '/'))
  const { store } = setUp()
  store.get(filtersAtom)

  history.replaceState(null, '', '/?sort=title')
  store.set(filtersAtom, { status: 'active' })
  expect(readFilters()).toMatchObject({ sort: 'title', status: 'active' })
})
