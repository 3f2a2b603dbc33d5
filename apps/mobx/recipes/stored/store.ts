import {
  DEFAULTS,
  parseSettings,
  parseStored,
  type Settings,
  settingsStorage,
  type Unchecked,
} from '@state-lab/recipes/stored'
import { makeAutoObservable } from 'mobx'

const KEY = 'settings'
const VERSION = 3

// There is one migration for each version, and the oldest data passes through
// them all.
function migrate(state: Unchecked, version: number): Settings {
  if (version < 2) state = { ...state, theme: state.dark ? 'dark' : 'light' }
  if (version < 3) state = { ...state, displayName: state.name }
  return parseSettings(state)
}

class SettingsStore {
  settings = DEFAULTS
  // `locked` means that what is stored must be left as it is.
  status: 'reading' | 'ready' | 'locked' = 'reading'

  constructor() {
    makeAutoObservable(this, {}, { autoBind: true })
  }

  open(text: string | null) {
    const { state, version } = parseStored(text)
    if (this.status === 'locked' || version > VERSION) return this.lock()
    this.settings = migrate(state, version)
    this.status = 'ready'
  }

  lock() {
    this.status = 'locked'
  }

  // It writes here. An `autorun` would also write back what was only read.
  change(changes: Partial<Settings>) {
    Object.assign(this.settings, changes)
    if (this.status !== 'ready') return
    settingsStorage
      .setItem(KEY, JSON.stringify({ state: this.settings, version: VERSION }))
      .catch(() => this.lock())
  }
}

export const store = new SettingsStore()

settingsStorage.getItem(KEY).then(
  (text) => store.open(text),
  () => store.lock(),
)

// Follows other tabs, which may be running a newer release.
settingsStorage.subscribe(KEY, (text) => store.open(text))
