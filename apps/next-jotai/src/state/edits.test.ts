import { createTestApi } from '@state-lab/api/testing'
import { safeStorage } from '@state-lab/browser'
import { atom, createStore } from 'jotai'
import { atomWithStorage, createJSONStorage } from 'jotai/utils'
import { afterEach, expect, onTestFinished, test } from 'vitest'
import { countsAtom } from './derived.ts'
import { apiAtom } from './store.ts'
import { loadTasksAtom } from './sync.ts'
import { tasksAtom, updateTaskAtom } from './tasks.ts'

// Edits that you are likely to make to this app.

function setUp() {
  const { api, backend, tasks } = createTestApi()
  const store = createStore()
  store.set(apiAtom, api)
  return { store, backend, tasks }
}

afterEach(() => {
  localStorage.clear()
})

test('a new write atom is saved, and a new derived atom follows it', async () => {
  const urgentAtom = atom((get) =>
    get(tasksAtom).filter((task) => task.priority === 'high'),
  )
  const escalateAllAtom = atom(null, (get, set) =>
    Promise.all(
      get(tasksAtom).map((task) =>
        set(updateTaskAtom, task, { priority: 'high' }),
      ),
    ),
  )
  const { store, backend } = setUp()
  onTestFinished(store.sub(tasksAtom, () => {}))
  await store.set(loadTasksAtom)

  const saved = store.set(escalateAllAtom)
  expect(store.get(urgentAtom)).toHaveLength(store.get(countsAtom).total)

  await saved
  expect(backend.tasks()).toEqual(store.get(urgentAtom))
})

test('setting the derived list is refused', () => {
  // @ts-expect-error -- it is read-only, and the write atoms change it
  expect(() => setUp().store.set(tasksAtom, [])).toThrow(TypeError)
})

test('a second stored atom is stored under its own key', () => {
  const storage = createJSONStorage<number>(() => safeStorage)
  setUp().store.set(atomWithStorage('zoom', 1, storage), 2)

  expect(localStorage.getItem('zoom')).toBe('2')
})
