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
import { create } from 'zustand'
import { createJSONStorage, persist } from 'zustand/middleware'

type PreferencesState = Preferences & {
  setTheme: (theme: Theme) => void
  setView: (view: View) => void
}

// A store of its own, because `persist` writes to storage on every `set`.
export const usePreferences = create<PreferencesState>()(
  persist(
    (set) => ({
      ...DEFAULT_PREFERENCES,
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

/** `persist` reads storage once, so it must be told of other tabs' writes. */
export const followOtherTabs = () =>
  safeStorage.subscribe(PREFERENCES_KEY, usePreferences.persist.rehydrate)
