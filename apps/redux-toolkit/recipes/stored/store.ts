import {
  configureStore,
  createListenerMiddleware,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import {
  DEFAULTS,
  parseSettings,
  parseStored,
  type Settings,
  settingsStorage,
  type Unchecked,
} from '@state-lab/recipes/stored'
import { useDispatch, useSelector } from 'react-redux'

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

const initialState: State = { status: 'reading', settings: DEFAULTS }

const slice = createSlice({
  name: 'settings',
  initialState,
  reducers: {
    read(now, { payload: text }: PayloadAction<string | null>): State {
      const { state, version } = parseStored(text)
      if (now.status === 'locked' || version > VERSION)
        return { ...now, status: 'locked' }
      return { status: 'ready', settings: migrate(state, version) }
    },
    changed({ settings }, { payload }: PayloadAction<Partial<Settings>>) {
      Object.assign(settings, payload)
    },
    locked: (now): State => ({ ...now, status: 'locked' }),
  },
})

const { read, locked } = slice.actions
export const { changed } = slice.actions

// A listener, where older apps have a `const config` for redux-persist, which
// has had no release since 2019. Redux's maintainers point to redux-remember,
// but that writes even after a failed read and does not follow other tabs.
const listener = createListenerMiddleware<State>()
listener.startListening({
  actionCreator: changed,
  async effect(_action, listenerApi) {
    const { status, settings } = listenerApi.getState()
    if (status !== 'ready') return
    await settingsStorage
      .setItem(KEY, JSON.stringify({ state: settings, version: VERSION }))
      .catch(() => listenerApi.dispatch(locked()))
  },
})

export const store = configureStore({
  reducer: slice.reducer,
  middleware: (getDefault) => getDefault().prepend(listener.middleware),
})

const onText = (text: string | null) => store.dispatch(read(text))
settingsStorage.getItem(KEY).then(onText, () => store.dispatch(locked()))
// Follows other tabs, which may be running a newer release.
settingsStorage.subscribe(KEY, onText)

export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector = useSelector.withTypes<State>()
