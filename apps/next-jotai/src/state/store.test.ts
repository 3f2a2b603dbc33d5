import { changeOf, createTestApi } from '@state-lab/api/testing'
import { DEFAULT_FILTERS } from '@state-lab/domain'
import { createStore } from 'jotai'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { countsAtom, shownNoticesAtom, visibleIdsAtom } from './derived.ts'
import { preferencesAtom, viewAtom } from './preferences.ts'
import { apiAtom, visitAtom } from './store.ts'
import { loadAtom, takeFirstLoadAtom } from './sync.ts'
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
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = createStore()
  store.set(apiAtom, api)
  store.set(takeFirstLoadAtom, { status: 'ready', list: await backend.list() })
  onTestFinished(store.sub(loadAtom, () => {}))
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

test('a store shows the request’s view until it is mounted, and then the stored preferences', () => {
  createStore().set(preferencesAtom, { theme: 'dark' })
  const store = createStore()
  store.set(visitAtom, { filters: DEFAULT_FILTERS, view: 'summary' })
  expect(store.get(preferencesAtom)).toMatchObject({
    view: 'summary',
    theme: 'system',
  })

  onTestFinished(store.sub(viewAtom, () => {}))
  expect(store.get(preferencesAtom)).toMatchObject({
    view: 'list',
    theme: 'dark',
  })
})
