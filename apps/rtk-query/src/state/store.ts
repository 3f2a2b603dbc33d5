import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  type TypedStartListening,
} from '@reduxjs/toolkit'
import type { TaskApi } from '@state-lab/api'
import { readFilters, readPreferences } from '@state-lab/browser'
import { useDispatch, useSelector } from 'react-redux'
import { addFiltersListeners, filtersSlice } from './filters.ts'
import { noticesSlice } from './notices.ts'
import { addPreferencesListeners, preferencesSlice } from './preferences.ts'
import { serverApi, syncSlice } from './sync.ts'
import { pendingSlice } from './tasks.ts'

const reducer = combineSlices(
  serverApi,
  pendingSlice,
  syncSlice,
  filtersSlice,
  preferencesSlice,
  noticesSlice,
)

export type State = ReturnType<typeof reducer>
export type StartListening = TypedStartListening<State>

/** A factory, so that each test gets a clean store on a backend of its own. */
export function createAppStore(api: TaskApi) {
  const listeners = createListenerMiddleware<State>()
  addFiltersListeners(listeners.startListening)
  addPreferencesListeners(listeners.startListening)

  return configureStore({
    reducer,
    // Storage and the address are read here, once, so that the reducers stay pure.
    preloadedState: { filters: readFilters(), preferences: readPreferences() },
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({
        thunk: { extraArgument: api },
        // These development checks walk new state, and a long list takes more than their 32 ms.
        immutableCheck: { warnAfter: 2000 },
        serializableCheck: { warnAfter: 2000 },
      })
        .prepend(listeners.middleware)
        .concat(serverApi.middleware),
    // By default the API's actions reach React a frame late, and the counts would trail the list.
    enhancers: (getDefaultEnhancers) =>
      getDefaultEnhancers({ autoBatch: { type: 'tick' } }),
    // The default connects to the extension in production too.
    devTools: import.meta.env.DEV && { name: 'Tasks' },
  })
}

export type AppStore = ReturnType<typeof createAppStore>
export type AppDispatch = AppStore['dispatch']

export const useAppDispatch = useDispatch.withTypes<AppDispatch>()
export const useAppSelector = useSelector.withTypes<State>()
