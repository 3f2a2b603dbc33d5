import { createSelector } from '@reduxjs/toolkit'
import {
  countsOf,
  isSaving,
  noticesNow,
  summaryOf,
  taskWithPending,
  visibleIdsOf,
} from '@state-lab/domain'
import { selectFilters } from './filters.ts'
import type { State } from './store.ts'
import { selectLoad } from './sync.ts'
import { selectConfirmedById, selectPending, selectTasks } from './tasks.ts'

// Selectors run after every action, so those that walk the list are memoised.
export const selectVisibleIds = createSelector(
  [selectTasks, selectFilters],
  visibleIdsOf,
)

export const selectCounts = createSelector([selectTasks], countsOf)

export const selectHasTasks = (state: State) => selectCounts(state).total > 0

export const selectSummary = createSelector([selectTasks], summaryOf)

export const selectTask = (state: State, id: string) =>
  taskWithPending(id, selectConfirmedById(state, id), selectPending(state))

export const selectIsSaving = (state: State, id: string) =>
  isSaving(id, selectPending(state))

/** Retry acts on the tasks as they are now, once they have loaded. */
export const selectNotices = createSelector(
  [
    (state: State) => state.notices,
    (state: State) =>
      selectLoad(state).status === 'ready' ? selectTasks(state) : undefined,
  ],
  noticesNow,
)
