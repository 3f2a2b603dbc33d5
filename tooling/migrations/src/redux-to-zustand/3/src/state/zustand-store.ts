import { create, type StateCreator } from 'zustand'
import { devtools } from 'zustand/middleware'
import { createFiltersSlice, type FiltersSlice } from './filters.ts'
import { createNoticesSlice, type NoticesSlice } from './notices.ts'

type State = FiltersSlice & NoticesSlice

/** Naming the middleware gives `set` a third argument: the action's name. */
export type SliceCreator<Slice> = StateCreator<
  State,
  [['zustand/devtools', never]],
  [],
  Slice
>

export const useStore = create<State>()(
  devtools(
    (...args) => ({
      ...createFiltersSlice(...args),
      ...createNoticesSlice(...args),
    }),
    { name: 'Zustand' },
  ),
)

export type AppStore = typeof useStore
