import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { createStore } from 'jotai'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { countsAtom, shownNoticesAtom, visibleIdsAtom } from './derived.ts'
import { apiAtom } from './store.ts'
import { loadAtom } from './sync.ts'
import {
  addTaskAtom,
  createTaskAtoms,
  deleteTaskAtom,
  submitAtom,
  tasksAtom,
  updateTaskAtom,
} from './tasks.ts'

// A store reads and writes atoms without React, and a new one starts every atom
// afresh.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const store = createStore()
  store.set(apiAtom, api)
  onTestFinished(store.sub(loadAtom, () => {}))
  await vi.waitUntil(() => store.get(loadAtom).status === 'ready')
  return { store, backend, tasks, shown: () => store.get(tasksAtom) }
}

afterEach(() => localStorage.clear())

test('a new task shows at once and is then saved', async () => {
  const { store, backend, shown } = await setUp()

  const saved = store.set(addTaskAtom, 'Water the plants')
  expect(shown().at(-1)?.title).toBe('Water the plants')

  await saved
  expect(backend.tasks()).toEqual(shown())
})

test('a write’s result is enough, with no live updates', async () => {
  const { store, shown, tasks } = await setUp(createMockApi())

  await store.set(updateTaskAtom, tasks[0], { completed: true })
  await store.set(deleteTaskAtom, tasks[1])
  await store.set(addTaskAtom, 'Water the plants')
  expect(shown()).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { store, shown, backend, tasks } = await setUp()

  backend.failNextWrite()
  const renamed = store.set(updateTaskAtom, tasks[0], { title: 'Renamed' })
  const ticked = store.set(updateTaskAtom, tasks[0], { completed: true })
  await expect(renamed).rejects.toThrow('failed on purpose')
  await ticked
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await store.set(submitAtom, changeOf(store.get(shownNoticesAtom)[0]))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(store.get(shownNoticesAtom)).toEqual([])
})

test('an edit changes one task’s atom and no other', async () => {
  const { store, tasks } = await setUp()
  const changed = new Set()
  for (const { id } of tasks) {
    store.sub(createTaskAtoms(id).taskAtom, () => changed.add(id))
  }

  await store.set(updateTaskAtom, tasks[1], { completed: true })
  expect(changed).toEqual(new Set([tasks[1].id]))
})

test('two stores share nothing', async () => {
  const { store, tasks, shown } = await setUp()
  const other = await setUp()

  await store.set(deleteTaskAtom, tasks[0])
  expect(shown()).toEqual(tasks.slice(1))
  expect(other.shown()).toEqual(tasks)
})

test('a rename changes neither the counts nor the list of ids', async () => {
  const { store, tasks } = await setUp()
  const listener = vi.fn()
  store.sub(countsAtom, listener)
  store.sub(visibleIdsAtom, listener)

  await store.set(updateTaskAtom, tasks[0], { title: 'Renamed' })
  expect(listener).not.toHaveBeenCalled()
})
