import { readPreferences, watchPreferences, writePreferences } from '@state-lab/browser'
import type { Preferences, Theme, View } from '@state-lab/domain'
import type { AppAction, AppStore, State } from './store.ts'

export const setTheme = (theme: Theme) => ({ type: 'preferences/setTheme', theme }) as const
export const setView = (view: View) => ({ type: 'preferences/setView', view }) as const
const changedInOtherTab = (preferences: Preferences) =>
  ({ type: 'preferences/changedInOtherTab', preferences }) as const

export type PreferencesAction = ReturnType<
  typeof setTheme | typeof setView | typeof changedInOtherTab
>

export function preferencesReducer(state = readPreferences(), action: AppAction): Preferences {
  switch (action.type) {
    case 'preferences/setTheme':
      return { ...state, theme: action.theme }
    case 'preferences/setView':
      return { ...state, view: action.view }
    case 'preferences/changedInOtherTab':
      return action.preferences
    default:
      return state
  }
}

export const selectPreferences = (state: State) => state.preferences
export const selectView = (state: State) => state.preferences.view

/** Called after every action. The storage used here skips equal values. */
export const savePreferences = (state: State) => writePreferences(state.preferences)

export const followOtherTabs = ({ dispatch }: AppStore) =>
  watchPreferences((preferences) => dispatch(changedInOtherTab(preferences)))
