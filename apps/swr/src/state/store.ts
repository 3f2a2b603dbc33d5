import type { TaskApi } from '@state-lab/api'
import type { Change } from '@state-lab/domain'
import { createRequiredContext } from '@state-lab/ui'
import { create, type StateCreator } from 'zustand'
import { createFiltersSlice, type FiltersSlice } from './filters.ts'
import { createNoticesSlice, type NoticesSlice } from './notices.ts'

export const [ApiContext, useApi] = createRequiredContext<TaskApi>('Api')

/** Client state only. The tasks are in SWR's cache. */
type State = FiltersSlice &
  NoticesSlice & {
    /** The unanswered changes. SWR does not say which tasks are being saved. */
    pending: readonly Change[]
  }

export type SliceCreator<Slice> = StateCreator<State, [], [], Slice>

export const useStore = create<State>()((...args) => ({
  ...createFiltersSlice(...args),
  ...createNoticesSlice(...args),
  pending: [],
}))

export type AppStore = typeof useStore
