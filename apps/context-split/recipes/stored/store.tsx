import {
  DEFAULTS,
  parseSettings,
  parseStored,
  type Settings,
  settingsStorage,
  type Unchecked,
} from '@state-lab/recipes/stored'
import {
  createContext,
  type Dispatch,
  type ReactNode,
  use,
  useEffect,
  useReducer,
} from 'react'

const KEY = 'settings'
const VERSION = 3

// There is one migration for each version, and the oldest data passes through
// them all.
function migrate(state: Unchecked, version: number): Settings {
  if (version < 2) state = { ...state, theme: state.dark ? 'dark' : 'light' }
  if (version < 3) state = { ...state, displayName: state.name }
  return parseSettings(state)
}

// `locked` means that what is stored must be left as it is, and `edited`
// that the last change was made in this tab.
type State = {
  status: 'reading' | 'ready' | 'edited' | 'locked'
  settings: Settings
}

type Action =
  | { type: 'read'; text: string | null }
  | { type: 'changed'; changes: Partial<Settings> }
  | { type: 'locked' }

function reducer(state: State, action: Action): State {
  const locked = state.status === 'locked'
  switch (action.type) {
    case 'read': {
      const stored = parseStored(action.text)
      if (locked || stored.version > VERSION)
        return { ...state, status: 'locked' }
      return {
        status: 'ready',
        settings: migrate(stored.state, stored.version),
      }
    }
    case 'changed': {
      const settings = { ...state.settings, ...action.changes }
      return { status: locked ? 'locked' : 'edited', settings }
    }
    case 'locked':
      return { ...state, status: 'locked' }
  }
}

const StateContext = createContext<State | null>(null)
const DispatchContext = createContext<Dispatch<Action> | null>(null)

export const useSettings = () => use(StateContext) ?? missing()
export const useDispatch = () => use(DispatchContext) ?? missing()

function missing(): never {
  throw new Error('This component needs a <SettingsProvider> above it.')
}

export function SettingsProvider({ children }: { children: ReactNode }) {
  const [state, dispatch] = useReducer(reducer, {
    status: 'reading',
    settings: DEFAULTS,
  })

  useEffect(() => {
    const onText = (text: string | null) => dispatch({ type: 'read', text })
    settingsStorage
      .getItem(KEY)
      .then(onText, () => dispatch({ type: 'locked' }))
    // Follows other tabs, which may be running a newer release.
    return settingsStorage.subscribe(KEY, onText)
  }, [])

  useEffect(() => {
    // Only an edit is stored. Otherwise the defaults, or what was just read,
    // could overwrite another tab's edit.
    if (state.status !== 'edited') return
    settingsStorage
      .setItem(KEY, JSON.stringify({ state: state.settings, version: VERSION }))
      .catch(() => dispatch({ type: 'locked' }))
  }, [state])

  return (
    <DispatchContext value={dispatch}>
      <StateContext value={state}>{children}</StateContext>
    </DispatchContext>
  )
}
