import {
  configureStore,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import {
  asyncStorage,
  DEFAULTS,
  parseSettings,
  parseStored,
  type Settings,
} from '@state-lab/recipes/stored'
import { useDispatch, useSelector } from 'react-redux'
import {
  REMEMBER_REHYDRATED,
  rememberEnhancer,
  rememberReducer,
} from 'redux-remember'

const VERSION = 3

function unserialize(text: string): Settings {
  let { state, version } = parseStored(text)
  if (version < 2) state = { ...state, theme: state.dark ? 'dark' : 'light' }
  if (version < 3) state = { ...state, displayName: state.name }
  return parseSettings(state)
}

const settingsSlice = createSlice({
  name: 'settings',
  initialState: DEFAULTS,
  reducers: {
    changed(settings, { payload }: PayloadAction<Partial<Settings>>) {
      Object.assign(settings, payload)
    },
  },
})

export const { changed } = settingsSlice.actions

const statusSlice = createSlice({
  name: 'status',
  initialState: 'reading',
  reducers: {},
  extraReducers: (builder) =>
    builder.addCase(REMEMBER_REHYDRATED, () => 'ready'),
})

// Wrong: nothing here can stop a write, whatever the read found.
const remember = rememberEnhancer(asyncStorage, ['settings'], {
  prefix: '',
  persistThrottle: 0,
  serialize: (state) => JSON.stringify({ state, version: VERSION }),
  unserialize,
})

export const store = configureStore({
  reducer: rememberReducer({
    settings: settingsSlice.reducer,
    status: statusSlice.reducer,
  }),
  enhancers: (getDefault) => getDefault().concat(remember),
})

type State = ReturnType<typeof store.getState>
export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector = useSelector.withTypes<State>()
