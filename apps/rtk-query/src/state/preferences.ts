import { createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit'
import { readPreferences, watchPreferences, writePreferences } from '@state-lab/browser'
import type { Preferences, Theme, View } from '@state-lab/domain'
import type { AppStore, StartListening } from './store.ts'

export const preferencesSlice = createSlice({
  name: 'preferences',
  initialState: readPreferences,
  reducers: {
    setTheme(state, { payload: theme }: PayloadAction<Theme>) {
      state.theme = theme
    },
    setView(state, { payload: view }: PayloadAction<View>) {
      state.view = view
    },
    changedInOtherTab: (_state, { payload }: PayloadAction<Preferences>) => payload,
  },
  selectors: {
    selectPreferences: (state) => state,
    selectView: (state) => state.view,
  },
})

export const { setTheme, setView } = preferencesSlice.actions
export const { selectPreferences, selectView } = preferencesSlice.selectors

export function addPreferencesListeners(startListening: StartListening) {
  startListening({
    matcher: isAnyOf(setTheme, setView),
    effect: (_action, listener) => writePreferences(listener.getState().preferences),
  })
}

export const followOtherTabs = ({ dispatch }: AppStore) =>
  watchPreferences((preferences) =>
    dispatch(preferencesSlice.actions.changedInOtherTab(preferences)),
  )
