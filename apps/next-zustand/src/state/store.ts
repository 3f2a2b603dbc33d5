import type { TaskApi } from '@state-lab/api'
import type { Served } from '@state-lab/next'
import { createRequiredContext } from '@state-lab/ui'
import {
  createStore,
  type StateCreator,
  useStore as useZustandStore,
} from 'zustand'
import { devtools } from 'zustand/middleware'
import { createFiltersSlice, type FiltersSlice } from './filters.ts'
import { createNoticesSlice, type NoticesSlice } from './notices.ts'
import type { PreferencesStore } from './preferences.ts'
import { createSyncSlice, firstState, type SyncSlice } from './sync.ts'
import { createTasksSlice, type TasksSlice } from './tasks.ts'

export type State = TasksSlice & SyncSlice & FiltersSlice & NoticesSlice

/** Naming the middleware gives `set` a third argument: the action's name. */
export type SliceCreator<Slice> = StateCreator<
  State,
  [['zustand/devtools', never]],
  [],
  Slice
>

/** A factory, so that each request, and each test, gets a store of its own. */
export const createAppStore = (api: TaskApi, served?: Omit<Served, 'view'>) =>
  createStore<State>()(
    devtools(
      (...args) => ({
        ...createTasksSlice(api)(...args),
        ...createSyncSlice(api)(...args),
        ...createFiltersSlice(...args),
        ...createNoticesSlice(...args),
        ...(served && { filters: served.filters, ...firstState(served.first) }),
      }),
      { name: 'Tasks' },
    ),
  )

export type AppStore = ReturnType<typeof createAppStore>

type Stores = { app: AppStore; preferences: PreferencesStore }

// Every request would share a store in a module, so these are in context.
export const [StoresContext, useStores] =
  createRequiredContext<Stores>('Stores')

export const useStore = <Selected>(selector: (state: State) => Selected) =>
  useZustandStore(useStores().app, selector)
