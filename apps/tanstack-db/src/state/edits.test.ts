import { createTestApi } from '@state-lab/api/testing'
import { expect, test, vi } from 'vitest'

// Edits that you are likely to make to this app.

async function setUp() {
  const { api, backend, tasks } = createTestApi()
  vi.resetModules()
  vi.doMock('@state-lab/api', () => ({ connectApi: () => api }))
  const { taskCollection } = await import('./tasks.ts')
  await taskCollection.preload()
  return { taskCollection, api, backend, tasks }
}

test('`insert`, `update` and `delete` reach the server', async () => {
  const { taskCollection, api, backend, tasks } = await setUp()
  const added = api.newTask('Water the plants')

  taskCollection.insert(added)
  taskCollection.update(tasks[0].id, (draft) => {
    draft.title = 'Renamed'
  })
  await taskCollection.delete(tasks[1].id).when('settled')

  expect(backend.tasks()).toEqual([
    { ...tasks[0], title: 'Renamed' },
    tasks[2],
    added,
  ])
})

test('a refused `update` rejects its transaction, and is rolled back', async () => {
  const { taskCollection, backend, tasks } = await setUp()
  backend.failNextWrite()

  const transaction = taskCollection.update(tasks[0].id, (draft) => {
    draft.title = 'Renamed'
  })
  await expect(transaction.when('settled')).rejects.toThrow(Error)
  expect(taskCollection.get(tasks[0].id)).toMatchObject(tasks[0])
})
