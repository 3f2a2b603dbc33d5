import { connectApi, type TaskApi } from '@state-lab/api'
import { create, type StateCreator } from 'zustand'
import { devtools } from 'zustand/middleware'
import { createFiltersSlice, type FiltersSlice } from './filters.ts'
import { createNoticesSlice, type NoticesSlice } from './notices.ts'
import { createSyncSlice, type SyncSlice } from './sync.ts'
import { createTasksSlice, type TasksSlice } from './tasks.ts'

export type State = TasksSlice & SyncSlice & FiltersSlice & NoticesSlice

/** Naming the middleware gives `set` a third argument: the action's name. */
export type SliceCreator<Slice> = StateCreator<
  State,
  [['zustand/devtools', never]],
  [],
  Slice
>

/** A factory, so that each test gets a clean store on a backend of its own. */
export const createAppStore = (api: TaskApi) =>
  create<State>()(
    devtools(
      (...args) => ({
        ...createTasksSlice(api)(...args),
        ...createSyncSlice(api)(...args),
        ...createFiltersSlice(...args),
        ...createNoticesSlice(...args),
      }),
      { name: 'Tasks' },
    ),
  )

export type AppStore = ReturnType<typeof createAppStore>

export const api = connectApi()
export const useStore = createAppStore(api)
