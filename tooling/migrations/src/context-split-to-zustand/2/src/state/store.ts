import { create, type StateCreator } from 'zustand'
import { devtools } from 'zustand/middleware'
import { createFiltersSlice, type FiltersSlice } from './filters.ts'

type State = FiltersSlice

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
    }),
    { name: 'Tasks' },
  ),
)

export type AppStore = typeof useStore
