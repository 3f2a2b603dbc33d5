import {
  DEFAULTS,
  parseSettings,
  parseStored,
  type Settings,
  settingsStorage,
  type Unchecked,
} from '@state-lab/recipes/stored'
import { create } from 'zustand'
import { persist, type PersistStorage } from 'zustand/middleware'

const KEY = 'settings'
const VERSION = 3

// There is one migration for each version, and the oldest data passes through
// them all.
function migrate(state: Unchecked, version: number): Settings {
  if (version < 2) state = { ...state, theme: state.dark ? 'dark' : 'light' }
  if (version < 3) state = { ...state, displayName: state.name }
  return parseSettings(state)
}

// `locked` means that what is stored must be left as it is. The status has a
// store of its own, because `persist` writes to storage on every `set`.
export const useStatus = create<'reading' | 'ready' | 'locked'>()(
  () => 'reading',
)

const lock = () => useStatus.setState('locked')
const isLocked = () => useStatus.getState() === 'locked'

const storage: PersistStorage<Unchecked> = {
  // `createJSONStorage` throws on damage, which would look like a failed read.
  getItem: async (key) => parseStored(await settingsStorage.getItem(key)),
  async setItem(key, value) {
    // `persist` would write what it has just migrated, and after a failed read.
    if (!useSettings.persist.hasHydrated() || isLocked()) return
    await settingsStorage.setItem(key, JSON.stringify(value)).catch(lock)
  },
  removeItem: (key) => settingsStorage.removeItem(key),
}

export const useSettings = create<Settings>()(
  persist(() => DEFAULTS, {
    name: KEY,
    storage,
    version: VERSION,
    // It is called for any other version, a newer one included.
    migrate(state, version) {
      if (version > VERSION) throw new Error('The stored settings are newer.')
      return migrate(state as Unchecked, version)
    },
    // `migrate` never sees today's version, which may be damaged too.
    merge: parseSettings,
    onRehydrateStorage: () => (_settings, error) =>
      useStatus.setState(error || isLocked() ? 'locked' : 'ready'),
  }),
)

export const change = (changes: Partial<Settings>) =>
  useSettings.setState(changes)

// Follows other tabs, which may be running a newer release.
settingsStorage.subscribe(KEY, () => {
  if (!isLocked()) void useSettings.persist.rehydrate()
})
