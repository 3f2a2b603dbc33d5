import { createTestApi } from '@state-lab/api/testing'
import { readFilters, readPreferences } from '@state-lab/browser'
import { combineReducers } from 'redux'
import { afterEach, expect, test, vi } from 'vitest'
import { selectCounts, selectVisibleIds } from './derived.ts'
import { filtersReducer, syncFiltersWithUrl } from './filters.ts'
import { noticesReducer } from './notices.ts'
import { preferencesReducer } from './preferences.ts'
import { createAppStore } from './store.ts'
import { syncReducer, syncWithServer } from './sync.ts'
import { deleteTask, selectTasks, tasksReducer } from './tasks.ts'

// Edits that you are likely to make to this app.

async function setUp(edited = {}) {
  const { api, backend, tasks } = createTestApi()
  const store = createAppStore(api)
  const reducer = combineReducers({
    tasks: tasksReducer,
    sync: syncReducer,
    filters: filtersReducer,
    preferences: preferencesReducer,
    notices: noticesReducer,
    ...edited,
  })
  store.replaceReducer(reducer as Parameters<typeof store.replaceReducer>[0])
  syncWithServer(store, api)
  syncFiltersWithUrl(store)
  await vi.waitUntil(() => store.getState().sync.load.status === 'ready')
  // A new action would join the `AppAction` union.
  const dispatch = store.dispatch as (action: { type: string }) => void
  return { store, dispatch, backend, tasks }
}

afterEach(() => {
  localStorage.clear()
  history.replaceState(null, '', '/')
})

test('a new thunk reaches the list, the counts and the server', async () => {
  const { store, backend, tasks } = await setUp()

  await store.dispatch((dispatch, getState) =>
    dispatch(deleteTask(selectTasks(getState())[0])),
  )
  expect(selectCounts(store.getState()).total).toBe(2)
  expect(backend.tasks()).toEqual(tasks.slice(1))
})

test('a preference that a new case changes is stored', async () => {
  const { dispatch } = await setUp({
    preferences: (state, action) =>
      action.type === 'preferences/darkened'
        ? { ...state, theme: 'dark' }
        : preferencesReducer(state, action),
  })

  dispatch({ type: 'preferences/darkened' })
  expect(readPreferences().theme).toBe('dark')
})

test('a filter that a new case changes reaches the URL and the list', async () => {
  const { store, dispatch } = await setUp({
    filters: (state, action) =>
      action.type === 'filters/narrowed'
        ? { ...state, search: 'no such task' }
        : filtersReducer(state, action),
  })

  dispatch({ type: 'filters/narrowed' })
  expect(readFilters().search).toBe('no such task')
  expect(selectVisibleIds(store.getState())).toEqual([])
})
