import { connectApi, type TaskApi } from '@state-lab/api'
import { create, type StateCreator } from 'zustand'
import { devtools, persist } from 'zustand/middleware'
import { createFiltersSlice, type FiltersSlice } from './filters.ts'
import { createNoticesSlice, type NoticesSlice } from './notices.ts'
import { createPreferencesSlice, persistOptions, type PreferencesSlice } from './preferences.ts'
import { createSyncSlice, type SyncSlice } from './sync.ts'
import { createTasksSlice, type TasksSlice } from './tasks.ts'

export type State = TasksSlice & SyncSlice & FiltersSlice & PreferencesSlice & NoticesSlice

/** Listing the middleware types `set`'s third argument: the action's name in Redux DevTools. */
export type SliceCreator<Slice> = StateCreator<
  State,
  [['zustand/devtools', never], ['zustand/persist', unknown]],
  [],
  Slice
>

/** A factory, so that each test gets a clean store on a backend of its own. */
export const createAppStore = (api: TaskApi) =>
  create<State>()(
    devtools(
      persist(
        (...args) => ({
          ...createTasksSlice(api)(...args),
          ...createSyncSlice(api)(...args),
          ...createFiltersSlice(...args),
          ...createPreferencesSlice(...args),
          ...createNoticesSlice(...args),
        }),
        persistOptions,
      ),
      { name: 'Tasks', serialize: { options: { map: true } } },
    ),
  )

export type AppStore = ReturnType<typeof createAppStore>

export const api = connectApi()
export const useStore = createAppStore(api)
