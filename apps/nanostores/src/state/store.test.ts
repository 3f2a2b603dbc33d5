import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import {
  allTasks,
  cleanStores,
  keepMount,
  STORE_UNMOUNT_DELAY,
} from 'nanostores'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { $counts, $shownNotices, $visibleIds } from './derived.ts'
import { logStores } from './devtools.ts'
import { $notices } from './notices.ts'
import { $preferences, setTheme } from './preferences.ts'
import { $api } from './store.ts'
import { $load } from './sync.ts'
import {
  $tasks,
  addTask,
  createTaskStores,
  deleteTask,
  submit,
  updateTask,
} from './tasks.ts'

// Stores work without React. `keepMount` stands in for a component, and starts
// the load.
async function setUp({ api, backend, tasks } = createTestApi()) {
  $api.set(api)
  keepMount($load)
  await allTasks()
  return { backend, tasks }
}

// The stores live in their modules. `cleanStores` unmounts them, but leaves
// their values.
afterEach(() => {
  cleanStores($load, $shownNotices, $tasks, $counts, $visibleIds, $preferences)
  $notices.set([])
  localStorage.clear()
  vi.useRealTimers()
  vi.restoreAllMocks()
})

test('a new task shows at once and is then saved', async () => {
  const { backend } = await setUp()

  void addTask('Water the plants')
  expect($tasks.get().at(-1)?.title).toBe('Water the plants')

  await allTasks()
  expect(backend.tasks()).toEqual($tasks.get())
})

test('a write’s result is enough, with no live updates', async () => {
  const { tasks } = await setUp(createMockApi())

  await updateTask(tasks[0], { completed: true })
  await deleteTask(tasks[1])
  await addTask('Water the plants')
  expect($tasks.get()).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { backend, tasks } = await setUp()

  backend.failNextWrite()
  const renamed = updateTask(tasks[0], { title: 'Renamed' })
  const ticked = updateTask(tasks[0], { completed: true })
  await expect(renamed).rejects.toThrow('failed on purpose')
  await ticked
  expect($tasks.get()[0]).toEqual({ ...tasks[0], completed: true })

  await submit(changeOf($shownNotices.get()[0]))
  expect($tasks.get()[0]).toEqual({
    ...tasks[0],
    title: 'Renamed',
    completed: true,
  })
  expect($shownNotices.get()).toEqual([])
})

test('an edit changes one task’s store and no other', async () => {
  const { tasks } = await setUp()
  const changed = new Set()
  for (const { id } of tasks) {
    onTestFinished(createTaskStores(id).$task.listen(() => changed.add(id)))
  }

  await updateTask(tasks[1], { completed: true })
  expect(changed).toEqual(new Set([tasks[1].id]))
})

test('a rename changes neither the counts nor the list of ids', async () => {
  const { tasks } = await setUp()
  const listener = vi.fn()
  $counts.listen(listener)
  $visibleIds.listen(listener)

  await updateTask(tasks[0], { title: 'Renamed' })
  expect(listener).not.toHaveBeenCalled()
})

test('the live connection lasts from the first listener until after the last', async () => {
  vi.useFakeTimers()
  const unsubscribe = vi.fn()
  const subscribe = vi.fn(() => unsubscribe)
  $api.set({ ...createTestApi().api, subscribe })

  $load.listen(() => {})()
  $load.listen(() => {})()
  expect(subscribe).toHaveBeenCalledOnce()
  expect(unsubscribe).not.toHaveBeenCalled()

  await vi.advanceTimersByTimeAsync(STORE_UNMOUNT_DELAY)
  expect(unsubscribe).toHaveBeenCalledOnce()
})

test('a choice of theme holds when storage is full', () => {
  const setItem = vi.fn(() => {
    throw new DOMException('The quota is exceeded.', 'QuotaExceededError')
  })
  vi.stubGlobal('localStorage', { getItem: () => null, setItem })
  keepMount($preferences)

  setTheme('dark')
  vi.unstubAllGlobals()
  expect(setItem).toHaveBeenCalledOnce()
  expect($preferences.get().theme).toBe('dark')
})

test('the logger names the store that changed', async () => {
  const { tasks } = await setUp()
  const group = vi.spyOn(console, 'groupCollapsed').mockImplementation(() => {})
  vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(logStores())
  keepMount($tasks)

  await updateTask(tasks[0], { completed: true })
  expect(group.mock.calls.join()).toContain('$tasks')
})
