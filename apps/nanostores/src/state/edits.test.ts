import { persistentAtom } from '@nanostores/persistent'
import { createTestApi } from '@state-lab/api/testing'
import { readFilters, readPreferences } from '@state-lab/browser'
import { allTasks, cleanStores, computed, keepMount } from 'nanostores'
import { afterEach, expect, expectTypeOf, test } from 'vitest'
import { $visibleIds } from './derived.ts'
import { $filters } from './filters.ts'
import { setTheme } from './preferences.ts'
import { $api } from './store.ts'
import { $confirmed, $load } from './sync.ts'
import { $tasks, updateTask } from './tasks.ts'

// Edits that you are likely to make to this app.

async function setUp() {
  const { api, tasks } = createTestApi()
  $api.set(api)
  keepMount($load)
  await allTasks()
  return tasks
}

afterEach(() => {
  cleanStores($load, $filters, $visibleIds, $tasks)
  localStorage.clear()
})

test('a second persistent atom is stored beside the preferences', () => {
  persistentAtom<string>('locale', 'en').set('fr')
  setTheme('dark')

  expect(localStorage.getItem('locale')).toBe('fr')
  expect(persistentAtom('locale', 'en').get()).toBe('fr')
  expect(readPreferences().theme).toBe('dark')
})

test('a new computed store follows an edit at once', async () => {
  const [first] = await setUp()
  const $titles = computed($tasks, (tasks) => tasks.map(({ title }) => title))

  const saved = updateTask(first, { title: 'Renamed' })
  expect($titles.get()[0]).toBe('Renamed')
  await saved
})

test('setting one key of the filters moves the list and the URL', async () => {
  const [first] = await setUp()
  keepMount($visibleIds)

  $filters.setKey('search', first.title)
  expect($visibleIds.get()).toEqual([first.id])
  expect(readFilters().search).toBe(first.title)
})

test('a filter that is set before anything listens is kept', () => {
  $filters.setKey('status', 'active')

  expect($filters.get().status).toBe('active')
  expect(readFilters().status).toBe('active')
})

test('the types refuse to set tasks, which would not be saved', () => {
  expectTypeOf($tasks).not.toHaveProperty('set')
  expectTypeOf($confirmed).not.toHaveProperty('set')
})
