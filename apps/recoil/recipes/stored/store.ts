import {
  DEFAULTS,
  parseSettings,
  parseStored,
  type Settings,
  settingsStorage,
  type Unchecked,
} from '@state-lab/recipes/stored'
import { atom, type AtomEffect, useSetRecoilState } from 'recoil'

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
type State = { status: 'ready' | 'locked'; settings: Settings }

const START: State = { status: 'ready', settings: DEFAULTS }

const lock = (now: State): State => ({ ...now, status: 'locked' })

function open(now: State, text: string | null): State {
  const { state, version } = parseStored(text)
  if (now.status === 'locked' || version > VERSION) return lock(now)
  return { status: 'ready', settings: migrate(state, version) }
}

const keepInStorage: AtomEffect<State> = (effect) => {
  const { node, getLoadable, setSelf, onSet } = effect
  // An updater function would throw while the atom is pending.
  const now = () => getLoadable(node).valueMaybe() ?? START

  // Given a promise, the atom suspends its readers until it has been read.
  const read = settingsStorage.getItem(KEY)
  setSelf(read.then((text) => open(START, text)).catch(() => lock(START)))

  // It is not called for this effect's own `setSelf`, so only an edit writes.
  onSet(({ status, settings }) => {
    if (status !== 'ready') return
    settingsStorage
      .setItem(KEY, JSON.stringify({ state: settings, version: VERSION }))
      .catch(() => setSelf(lock(now())))
  })

  // Follows other tabs, which may be running a newer release.
  return settingsStorage.subscribe(KEY, (text) => setSelf(open(now(), text)))
}

export const settingsState = atom<State>({
  key: 'settings',
  effects: [keepInStorage],
})

export function useChange() {
  const setState = useSetRecoilState(settingsState)
  return (changes: Partial<Settings>) =>
    setState((now) => ({ ...now, settings: { ...now.settings, ...changes } }))
}
