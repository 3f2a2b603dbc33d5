import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  type ThunkDispatch,
  type TypedStartListening,
  type UnknownAction,
} from '@reduxjs/toolkit'
import type { TaskApi } from '@state-lab/api'
import { readFilters, readPreferences } from '@state-lab/browser'
import { useDispatch, useSelector } from 'react-redux'
import { addFiltersListeners, filtersSlice } from './filters.ts'
import { noticesSlice } from './notices.ts'
import { addPreferencesListeners, preferencesSlice } from './preferences.ts'
import { syncSlice } from './sync.ts'
import { tasksSlice } from './tasks.ts'

export const reducer = combineSlices(
  tasksSlice,
  syncSlice,
  filtersSlice,
  preferencesSlice,
  noticesSlice,
)

export type State = ReturnType<typeof reducer>
export type AppDispatch = ThunkDispatch<State, TaskApi, UnknownAction>
export type StartListening = TypedStartListening<State, AppDispatch>

/** A factory, so that each test gets a clean store on a backend of its own. */
export function createAppStore(api: TaskApi) {
  const listeners = createListenerMiddleware<State, AppDispatch>()
  addFiltersListeners(listeners.startListening)
  addPreferencesListeners(listeners.startListening)

  return configureStore({
    reducer,
    // Storage and the URL are read here, once, so that the reducers stay pure.
    preloadedState: { filters: readFilters(), preferences: readPreferences() },
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({
        thunk: { extraArgument: api },
        // These development checks walk new state, and a long list takes more than their 32 ms.
        immutableCheck: { warnAfter: 2000 },
        serializableCheck: { warnAfter: 2000 },
      }).prepend(listeners.middleware),
    // The default connects to the extension in production too.
    devTools: import.meta.env.DEV && { name: 'Tasks' },
  })
}

export type AppStore = ReturnType<typeof createAppStore>

export const useAppDispatch = useDispatch.withTypes<AppDispatch>()
export const useAppSelector = useSelector.withTypes<State>()
