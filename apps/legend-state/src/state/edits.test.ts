import { createTestApi } from '@state-lab/api/testing'
import { expect, test, vi } from 'vitest'

// Edits that you are likely to make to this app.

// The observables belong to their modules, so each test imports those afresh.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  vi.resetModules()
  vi.doMock('./store.ts', () => ({ api }))
  const state = {
    ...(await import('./tasks.ts')),
    ...(await import('./sync.ts')),
    ...(await import('./derived.ts')),
    ...(await import('./filters.ts')),
  }
  state.syncWithServer()
  await vi.waitUntil(() => state.sync$.peek().load.status === 'ready')
  return { ...state, api, backend, tasks }
}

test('an input can be bound to a field, which is saved by an action', async () => {
  const { task$, updateTask, backend, tasks } = await setUp()
  const title$ = task$(tasks[0].id).title
  const write = vi.spyOn(backend, 'write')

  for (const key of ' now') title$.set((title) => title + key)
  expect(write).not.toHaveBeenCalled()

  await updateTask(tasks[0], { title: title$.get() })
  expect(backend.tasks()[0].title).toBe(`${tasks[0].title} now`)
})

test('emptying the state, as on sign-out, deletes nothing on the server', async () => {
  const { tasks$, getVisibleIds, addTask, backend, tasks } = await setUp()

  tasks$.set({})
  expect(getVisibleIds()).toEqual([])

  await addTask('Water the plants')
  expect(backend.tasks().slice(0, 3)).toEqual(tasks)
})

test('setting a filter changes the list', async () => {
  const { filters$, getVisibleIds, tasks } = await setUp()

  filters$.search.set(tasks[1].title)
  expect(getVisibleIds()).toEqual([tasks[1].id])
})
