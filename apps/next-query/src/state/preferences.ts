import {
  PREFERENCES_KEY,
  PREFERENCES_VERSION,
  safeStorage,
} from '@state-lab/browser'
import {
  DEFAULT_PREFERENCES,
  parsePreferences,
  type Preferences,
  type Theme,
  type View,
} from '@state-lab/domain'
import { createStore, useStore } from 'zustand'
import { createJSONStorage, persist } from 'zustand/middleware'
import { useStores } from './store.ts'

type PreferencesState = Preferences & {
  setTheme: (theme: Theme) => void
  setView: (view: View) => void
}

// A store of its own, because `persist` writes to storage on every `set`.
export const createPreferencesStore = (view = DEFAULT_PREFERENCES.view) =>
  createStore<PreferencesState>()(
    persist(
      (set) => ({
        ...DEFAULT_PREFERENCES,
        // The server and hydration render this. What is stored follows.
        view,
        setTheme: (theme) => set({ theme }),
        setView: (view) => set({ view }),
      }),
      {
        name: PREFERENCES_KEY,
        version: PREFERENCES_VERSION,
        // `localStorage`, except that it does not throw when blocked or full.
        storage: createJSONStorage(() => safeStorage),
        // Storage can hold anything, so invalid values give way to defaults.
        merge: (stored, current) => ({
          ...current,
          ...(stored as object),
          ...parsePreferences(stored),
        }),
      },
    ),
  )

export type PreferencesStore = ReturnType<typeof createPreferencesStore>

export const usePreferences = <Selected>(
  selector: (state: PreferencesState) => Selected,
) => useStore(useStores().preferences, selector)

/** `persist` reads storage once, so it must be told of other tabs' writes. */
export const followOtherTabs = (store: PreferencesStore) =>
  safeStorage.subscribe(PREFERENCES_KEY, store.persist.rehydrate)
