import { createTestApi } from '@state-lab/api/testing'
import { UNDO_MS } from '@state-lab/domain'
import { reaction, runInAction } from 'mobx'
import { afterEach, expect, test, vi } from 'vitest'
import { RootStore } from './store.ts'

// Stores are plain objects: a test calls their actions and reads their fields, without React.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = new RootStore(api)
  store.sync.syncWithServer()
  await vi.waitUntil(() => store.sync.load.status === 'ready')
  // Strict mode warns of a computed that is read outside a reaction or an action.
  return { store, backend, tasks, shown: () => runInAction(() => store.tasks.all) }
}

afterEach(() => {
  vi.useRealTimers()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { store, backend, shown } = await setUp()

  const saved = store.tasks.addTask('Water the plants')
  expect(shown().at(-1).title).toBe('Water the plants')

  await saved
  expect(backend.tasks()).toEqual(shown())
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { store, backend, tasks, shown } = await setUp()

  backend.failNextWrite()
  await Promise.all([
    store.tasks.updateTask(tasks[0], { title: 'Renamed' }),
    store.tasks.updateTask(tasks[0], { completed: true }),
  ])
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await store.notices.acceptNotice(store.notices.notices[0])
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
})

test('the offer to undo a delete expires', async () => {
  const { store, tasks } = await setUp()
  vi.useFakeTimers()

  void store.tasks.deleteTask(tasks[0])
  expect(store.notices.notices).toMatchObject([{ kind: 'undo' }])

  await vi.advanceTimersByTimeAsync(UNDO_MS)
  expect(store.notices.notices).toEqual([])
})

test('a deleted task’s model is freed', async () => {
  const { store, tasks } = await setUp()

  await store.tasks.deleteTask(tasks[0])
  expect(store.tasks.models.has(tasks[0].id)).toBe(false)
})

test('a rename changes neither the counts nor the list of ids', async () => {
  const { store, tasks } = await setUp()
  const listener = vi.fn()
  reaction(() => [store.derived.counts, store.derived.visibleIds], listener)

  await store.tasks.updateTask(tasks[0], { title: 'Renamed' })
  expect(listener).not.toHaveBeenCalled()
})
