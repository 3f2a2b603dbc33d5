import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { act, renderHook } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { selectNotices, selectTasks } from './derived.ts'
import { createAppStore } from './store.ts'
import { syncWithServer } from './sync.ts'

// Most tests need no React: they call actions and read `getState()`.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const store = createAppStore(api)
  syncWithServer(store, api)
  await vi.waitUntil(() => store.getState().load.status === 'ready')
  return { store, backend, tasks, shown: () => selectTasks(store.getState()) }
}

afterEach(() => void vi.unstubAllGlobals())

test('a new task shows at once and is then saved', async () => {
  const { store, backend, shown } = await setUp()

  const saved = store.getState().addTask('Water the plants')
  expect(shown().at(-1)?.title).toBe('Water the plants')

  await saved
  expect(store.getState().pending).toEqual([])
  expect(backend.tasks()).toEqual(shown())
})

test('a write’s result is enough, with no live updates', async () => {
  const { store, tasks, shown } = await setUp(createMockApi())
  const { addTask, updateTask, deleteTask } = store.getState()

  await updateTask(tasks[0], { completed: true })
  await deleteTask(tasks[1])
  await addTask('Water the plants')
  expect(shown()).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { store, backend, tasks, shown } = await setUp()
  const { updateTask, submit } = store.getState()

  backend.failNextWrite()
  const renamed = updateTask(tasks[0], { title: 'Renamed' })
  const ticked = updateTask(tasks[0], { completed: true })
  await expect(renamed).rejects.toThrow('failed on purpose')
  await ticked
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await submit(changeOf(selectNotices(store.getState())[0]))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(store.getState().notices).toEqual([])
})

test('Redux DevTools names the actions, and can jump back and forth', async () => {
  // Stands in for the browser extension, which keeps each state as JSON.
  const history: string[] = []
  const names: string[] = []
  let tell
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', {
    connect: () => ({
      init() {},
      send(action, state) {
        names.push(action.type)
        history.push(JSON.stringify(state))
      },
      subscribe: (listener) => void (tell = listener),
    }),
  })
  const jumpTo = (state) =>
    tell({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE' }, state })
  const { store, tasks, shown } = await setUp()
  const loaded = history.at(-1)
  await store.getState().deleteTask(tasks[0])
  expect(names).toContain('tasks/remove')

  jumpTo(loaded)
  expect(shown()).toEqual(tasks)

  jumpTo(history.at(-1))
  expect(shown()).toEqual(tasks.slice(1))
  await store.getState().submit(changeOf(store.getState().notices[0]))
  expect(shown()).toContainEqual(tasks[0])
})

test('a component that reads only an action still renders for a search', async () => {
  const { store: useStore } = await setUp()
  const useAddTask = vi.fn(() => useStore().addTask)
  renderHook(useAddTask)

  act(() => useStore.getState().changeFilters({ search: 'plants' }))
  expect(useAddTask).toHaveBeenCalledTimes(2)
})
