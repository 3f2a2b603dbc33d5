import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { createTestApi } from '@state-lab/api/testing'
import { readFilters, readPreferences } from '@state-lab/browser'
import { addition } from '@state-lab/domain'
import { afterEach, expect, test, vi } from 'vitest'
import { selectCounts, selectVisibleIds } from './derived.ts'
import { filtersSlice } from './filters.ts'
import { preferencesSlice } from './preferences.ts'
import { createAppStore, reducer } from './store.ts'
import { syncWithServer } from './sync.ts'
import { addTasks, selectTasks } from './tasks.ts'

// Each test makes an edit that Redux's tutorial teaches. A slice that is
// injected over one of the app's stands for a reducer added to that one.
const overrideExisting = true

async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = createAppStore(api)
  syncWithServer(store, api)
  await vi.waitUntil(() => store.getState().sync.load.status === 'ready')
  return { store, backend, tasks }
}

afterEach(() => {
  localStorage.clear()
  history.replaceState(null, '', '/')
})

test('a new thunk’s change is shown at once, and its caller can wait for it', async () => {
  const { store, backend, tasks } = await setUp()
  const copyFirst = () => (dispatch, getState, api) =>
    dispatch(
      addTasks(addition([api.newTask(selectTasks(getState())[0].title)])),
    )

  const saved = store.dispatch(copyFirst())
  expect(selectCounts(store.getState()).total).toBe(4)

  await saved.unwrap()
  expect(backend.tasks().at(-1)?.title).toBe(tasks[0].title)
})

test('a preference that a new reducer changes is stored', async () => {
  const { actions } = createSlice({
    name: 'preferences',
    initialState: preferencesSlice.getInitialState(),
    reducers: {
      themeToggled(state) {
        state.theme = state.theme === 'dark' ? 'light' : 'dark'
      },
    },
  }).injectInto(reducer, { overrideExisting })
  const { store } = await setUp()

  store.dispatch(actions.themeToggled())
  expect(readPreferences().theme).toBe('dark')
})

test('a filter that a new reducer changes reaches the URL and the list', async () => {
  const { actions } = createSlice({
    name: 'filters',
    initialState: filtersSlice.getInitialState(),
    reducers: {
      searched(state, action: PayloadAction<string>) {
        state.search = action.payload
      },
    },
  }).injectInto(reducer, { overrideExisting })
  const { store } = await setUp()

  store.dispatch(actions.searched('no such task'))
  expect(readFilters().search).toBe('no such task')
  expect(selectVisibleIds(store.getState())).toEqual([])
})
