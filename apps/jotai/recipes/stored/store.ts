import {
  DEFAULTS,
  parseSettings,
  parseStored,
  type Settings,
  settingsStorage,
  type Unchecked,
} from '@state-lab/recipes/stored'
import { atom } from 'jotai'

const KEY = 'settings'
const VERSION = 3

// There is one migration for each version, and the oldest data passes through
// them all.
function migrate(state: Unchecked, version: number): Settings {
  if (version < 2) state = { ...state, theme: state.dark ? 'dark' : 'light' }
  if (version < 3) state = { ...state, displayName: state.name }
  return parseSettings(state)
}

// `locked` means that what is stored must be left as it is.
type State = { status: 'reading' | 'ready' | 'locked'; settings: Settings }

const lock = (now: State): State => ({ ...now, status: 'locked' })

function open(now: State, text: string | null): State {
  const { state, version } = parseStored(text)
  if (now.status === 'locked' || version > VERSION) return lock(now)
  return { status: 'ready', settings: migrate(state, version) }
}

// Not `atomWithStorage`: it replaces the value with whatever another tab
// stores, and a newer release's data must leave this form as it is.
export const stateAtom = atom<State>({ status: 'reading', settings: DEFAULTS })

stateAtom.onMount = (set) => {
  const onText = (text: string | null) => set((now) => open(now, text))
  settingsStorage.getItem(KEY).then(onText, () => set(lock))
  return settingsStorage.subscribe(KEY, onText)
}

export const changeAtom = atom(null, (get, set, changes: Partial<Settings>) => {
  const { status, settings } = get(stateAtom)
  const state = { ...settings, ...changes }
  set(stateAtom, { status, settings: state })
  if (status !== 'ready') return
  settingsStorage
    .setItem(KEY, JSON.stringify({ state, version: VERSION }))
    .catch(() => set(stateAtom, lock))
})
