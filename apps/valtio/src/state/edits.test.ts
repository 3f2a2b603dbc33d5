import { createTestApi } from '@state-lab/api/testing'
import { snapshot } from 'valtio'
import { expect, test, vi } from 'vitest'

// Edits that you are likely to make to this app.

// The proxies belong to their modules, so each test imports those afresh.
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
  await vi.waitUntil(() => state.syncState.load.status === 'ready')
  const ids = () => snapshot(state.derivedState).visibleIds
  return { ...state, api, backend, tasks, ids }
}

test('an input can be bound to a field, which is saved by an action', async () => {
  const { tasksState, updateTask, backend, tasks } = await setUp()
  const task = tasksState.byId[tasks[0].id]
  const write = vi.spyOn(backend, 'write')

  for (const key of ' now') task.title += key
  expect(write).not.toHaveBeenCalled()

  await updateTask(task, { title: task.title })
  expect(backend.tasks()[0].title).toBe(`${tasks[0].title} now`)
})

test('emptying the state, as on sign-out, deletes nothing on the server', async () => {
  const { tasksState, addTask, backend, tasks, ids } = await setUp()

  tasksState.byId = {}
  expect(ids()).toEqual([])

  await addTask('Water the plants')
  expect(backend.tasks().slice(0, 3)).toEqual(tasks)
})

test('assigning to a filter changes the list', async () => {
  const { filtersState, tasks, ids } = await setUp()

  filtersState.search = tasks[1].title
  expect(ids()).toEqual([tasks[1].id])
})
