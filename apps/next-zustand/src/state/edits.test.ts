import { PREFERENCES_KEY } from '@state-lab/browser'
import { afterEach, expect, test, vi } from 'vitest'
import { createPreferencesStore } from './preferences.ts'

// Edits that you are likely to make to this app.

afterEach(() => localStorage.clear())

test('a field added to the preferences store outlives a reload', () => {
  createPreferencesStore('list').setState((state) => ({
    ...state,
    fontSize: 18,
  }))

  expect(createPreferencesStore('list').getState()).toMatchObject({
    fontSize: 18,
  })
})

test('an unknown version is left alone', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const text = JSON.stringify({ state: { view: 'summary' }, version: 99 })
  localStorage.setItem(PREFERENCES_KEY, text)
  const store = createPreferencesStore()

  expect(store.getState().view).toBe('list')
  expect(localStorage.getItem(PREFERENCES_KEY)).toBe(text)
})
