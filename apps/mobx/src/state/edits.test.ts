import { createTestApi } from '@state-lab/api/testing'
import { readFilters, readPreferences } from '@state-lab/browser'
import { runInAction, when } from 'mobx'
import { afterEach, expect, test, vi } from 'vitest'
import { RootStore } from './store.ts'

// Edits that you are likely to make to this app.

async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = new RootStore(api)
  store.sync.syncWithServer()
  await when(() => store.sync.load.status === 'ready')
  const ids = () => runInAction(() => store.derived.visibleIds)
  return { store, backend, tasks, ids }
}

afterEach(() => {
  localStorage.clear()
  history.replaceState(null, '', '/')
})

test('an input can be bound to a field, which is saved by `update`', async () => {
  const { store, backend } = await setUp()
  const task = runInAction(() => store.tasks.all[0])
  const write = vi.spyOn(backend, 'write')

  for (const key of ' now') runInAction(() => (task.title += key))
  expect(write).not.toHaveBeenCalled()

  await runInAction(() => task.update({ title: task.title }))
  expect(backend.tasks()[0].title).toMatch(/\S now$/)
})

test('emptying the store, as on sign-out, deletes nothing on the server', async () => {
  const { store, backend, tasks, ids } = await setUp()

  runInAction(() => store.tasks.byId.clear())
  expect(ids()).toEqual([])

  await store.tasks.addTask('Water the plants')
  expect(backend.tasks().slice(0, 3)).toEqual(tasks)
})

test('assigning to a filter reaches the list and the URL', async () => {
  const { store, tasks, ids } = await setUp()
  store.filters.syncWithUrl()

  runInAction(() => (store.filters.search = tasks[1].title))
  expect(ids()).toEqual([tasks[1].id])
  expect(readFilters().search).toBe(tasks[1].title)
})

test('assigning to a preference stores it', async () => {
  const { store } = await setUp()
  store.preferences.syncWithStorage()

  runInAction(() => (store.preferences.theme = 'dark'))
  expect(readPreferences().theme).toBe('dark')
})
