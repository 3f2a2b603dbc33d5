import { createTestApi } from '@state-lab/api/testing'
import { PREFERENCES_KEY } from '@state-lab/browser'
import { addition, DEFAULT_PREFERENCES, notice } from '@state-lab/domain'
import { afterEach, expect, test, vi } from 'vitest'
import { selectCounts, selectNotices, selectVisibleIds } from './derived.ts'
import { usePreferences } from './preferences.ts'
import { createAppStore } from './store.ts'
import { syncWithServer } from './sync.ts'

// Edits that you are likely to make to this app.

async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = createAppStore(api)
  syncWithServer(store, api)
  await vi.waitUntil(() => store.getState().load.status === 'ready')
  return { store, api, backend, tasks }
}

/** The preferences store as the next page load would make it. */
async function reloaded() {
  vi.resetModules()
  return (await import('./preferences.ts')).usePreferences
}

afterEach(() => {
  usePreferences.setState(usePreferences.getInitialState(), true)
  localStorage.clear()
})

test('a new action reaches the list, the counts and the server', async () => {
  const { store, api, backend, tasks } = await setUp()
  const copy = api.newTask(tasks[0].title)

  const saved = store.getState().submit(addition([copy]))
  expect(selectVisibleIds(store.getState())).toContain(copy.id)

  await saved
  expect(selectCounts(store.getState()).total).toBe(4)
  expect(backend.tasks()).toEqual([...tasks, copy])
})

test('a field added to the preferences store outlives a reload', async () => {
  usePreferences.setState((state) => ({ ...state, fontSize: 18 }))

  expect((await reloaded()).getState()).toMatchObject({ fontSize: 18 })
})

test('preferences of an unknown version are left alone, and reported', async () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {})
  const text = JSON.stringify({ state: { theme: 'dark' }, version: 99 })
  localStorage.setItem(PREFERENCES_KEY, text)

  expect((await reloaded()).getState()).toMatchObject(DEFAULT_PREFERENCES)
  await setUp()
  expect(localStorage.getItem(PREFERENCES_KEY)).toBe(text)
  expect(String(report.mock.lastCall)).toContain('migrate')
})

test('a new feature reports its own failure', async () => {
  const { store } = await setUp()
  const retry = { label: 'Retry', run: vi.fn() }

  store
    .getState()
    .notify(notice('failure', 'Couldn’t save the project.', retry))
  expect(selectNotices(store.getState())).toMatchObject([
    { message: 'Couldn’t save the project.', action: retry },
  ])
})
