import type { TaskApi } from '@state-lab/api'
import type { Filters } from '@state-lab/domain'
import { createRequiredContext } from '@state-lab/ui'
import { notifyManager, QueryClient } from '@tanstack/react-query'
import {
  createStore,
  type StateCreator,
  useStore as useZustandStore,
} from 'zustand'
import { createFiltersSlice, type FiltersSlice } from './filters.ts'
import { createNoticesSlice, type NoticesSlice } from './notices.ts'
import type { PreferencesStore } from './preferences.ts'

// By default a change reaches React after a timeout, and a ticked checkbox
// springs back until then.
notifyManager.setScheduler(queueMicrotask)

/** A factory, so that each request, and each test, gets a clean cache. */
export const createQueryClient = () =>
  new QueryClient({
    // Offline, the default mode pauses a request. Here it fails, and says so.
    defaultOptions: {
      queries: { networkMode: 'always', retry: false },
      mutations: { networkMode: 'always' },
    },
  })

export const [ApiContext, useApi] = createRequiredContext<TaskApi>('Api')

/** Client state only. The tasks and their writes are in the query client. */
type State = FiltersSlice & NoticesSlice

export type SliceCreator<Slice> = StateCreator<State, [], [], Slice>

export const createAppStore = (filters?: Filters) =>
  createStore<State>()((...args) => ({
    ...createFiltersSlice(...args),
    ...createNoticesSlice(...args),
    ...(filters && { filters }),
  }))

export type AppStore = ReturnType<typeof createAppStore>

type Stores = { app: AppStore; preferences: PreferencesStore }

// Every request would share a store in a module, so these are in context.
export const [StoresContext, useStores] =
  createRequiredContext<Stores>('Stores')

export const useStore = <Selected>(selector: (state: State) => Selected) =>
  useZustandStore(useStores().app, selector)
