import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { flowResult, reaction, runInAction, when } from 'mobx'
import { afterEach, assert, expect, test, vi } from 'vitest'
import { RootStore } from './store.ts'

// Stores are plain objects: a test calls their actions and reads their fields.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const store = new RootStore(api)
  store.sync.syncWithServer()
  await when(() => store.sync.load.status === 'ready')
  // Strict mode warns of a read outside a reaction or an action.
  function model({ id }) {
    const task = runInAction(() => store.tasks.byId.get(id))
    assert(task)
    return task
  }
  const shown = () => runInAction(() => store.tasks.asJson)
  const notices = () => runInAction(() => store.notices.shown)
  return { store, backend, tasks, model, shown, notices }
}

afterEach(() => vi.restoreAllMocks())

test('a new task shows at once and is then saved', async () => {
  const { store, backend, shown } = await setUp()

  const saved = store.tasks.addTask('Water the plants')
  expect(shown().at(-1)?.title).toBe('Water the plants')

  await saved
  expect(backend.tasks()).toEqual(shown())
})

test('a write’s result is enough, with no live updates', async () => {
  const { store, model, shown, tasks } = await setUp(createMockApi())

  await model(tasks[0]).update({ completed: true })
  await model(tasks[1]).delete()
  await store.tasks.addTask('Water the plants')
  expect(shown()).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { store, model, shown, notices, backend, tasks } = await setUp()

  backend.failNextWrite()
  const renamed = model(tasks[0]).update({ title: 'Renamed' })
  const ticked = model(tasks[0]).update({ completed: true })
  await expect(renamed).rejects.toThrow('failed on purpose')
  await ticked
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await flowResult(store.tasks.submit(changeOf(notices()[0])))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(notices()).toEqual([])
})

test('a rename changes neither the counts nor the list of ids', async () => {
  const { store, model, tasks } = await setUp()
  const listener = vi.fn()
  reaction(() => [store.derived.counts, store.derived.visibleIds], listener)

  await model(tasks[0]).update({ title: 'Renamed' })
  expect(listener).not.toHaveBeenCalled()
})

test('a read with no observer around it warns, and an action does not', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { store, model, tasks } = await setUp()

  await store.tasks.addTask('Water the plants')
  expect(warn).not.toHaveBeenCalled()

  expect(model(tasks[0]).completed).toBe(false)
  expect(warn).toHaveBeenCalledWith(
    expect.stringContaining('read outside a reactive context'),
  )
})
