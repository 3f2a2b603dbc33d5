import type { TaskApi } from '@state-lab/api'
import { readFilters, readPreferences } from '@state-lab/browser'
import type { QueryClient } from '@tanstack/react-query'
import { useDispatch, useSelector } from 'react-redux'
import {
  applyMiddleware,
  combineReducers,
  compose,
  legacy_createStore,
  type Reducer,
} from 'redux'
import { type ThunkAction, withExtraArgument } from 'redux-thunk'
import { type FiltersAction, filtersReducer } from './filters.ts'
import { type NoticesAction, noticesReducer } from './notices.ts'
import {
  type PreferencesAction,
  preferencesReducer,
  savePreferences,
} from './preferences.ts'
import { onlineReducer, type SyncAction } from './sync.ts'
import { type TasksAction, tasksReducer } from './tasks.ts'

declare global {
  interface Window {
    __REDUX_DEVTOOLS_EXTENSION_COMPOSE__?: (options: {
      name: string
    }) => typeof compose
  }
}

const reducer = combineReducers({
  tasks: tasksReducer,
  online: onlineReducer,
  filters: filtersReducer,
  preferences: preferencesReducer,
  notices: noticesReducer,
})

export type State = ReturnType<typeof reducer>
export type AppAction =
  | TasksAction
  | SyncAction
  | FiltersAction
  | PreferencesAction
  | NoticesAction
type Extra = { api: TaskApi; queryClient: QueryClient }
export type AppThunk = ThunkAction<Promise<void>, State, Extra, AppAction>

/** A factory, so that each test gets a clean store on a backend of its own. */
export function createAppStore(extra: Extra) {
  // Storage and the address are read here, once, so that the reducers stay pure.
  const preloadedState = {
    filters: readFilters(),
    preferences: readPreferences(),
  }
  const withDevTools: typeof compose =
    (import.meta.env.DEV &&
      window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__?.({ name: 'Tasks' })) ||
    compose
  const middleware = applyMiddleware(
    withExtraArgument<State, AppAction, Extra>(extra),
  )
  // `combineReducers` cannot infer the preloaded state of reducers that take a union of actions.
  const rootReducer = reducer as Reducer<State, AppAction, Partial<State>>
  // The same function as `createStore`, without the deprecation that points to Redux Toolkit.
  const store = legacy_createStore(
    rootReducer,
    preloadedState,
    withDevTools(middleware),
  )
  store.subscribe(() => savePreferences(store.getState()))
  return store
}

export type AppStore = ReturnType<typeof createAppStore>

export const useAppDispatch = useDispatch.withTypes<AppStore['dispatch']>()
export const useAppSelector = useSelector.withTypes<State>()
