import { connectApi } from '@state-lab/api'
import type { LoadState } from '@state-lab/domain'
import { create, type StateCreator } from 'zustand'
import { createFiltersSlice, type FiltersSlice } from './filters.ts'
import { createNoticesSlice, type NoticesSlice } from './notices.ts'

export const api = connectApi()

/** Client state only. The tasks are in their collection. */
type State = FiltersSlice & NoticesSlice & { load: LoadState }

export type SliceCreator<Slice> = StateCreator<State, [], [], Slice>

export const useStore = create<State>()((...args) => ({
  ...createFiltersSlice(...args),
  ...createNoticesSlice(...args),
  load: { status: 'loading' },
}))

export type AppStore = typeof useStore
