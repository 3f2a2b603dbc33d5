import {
  countsOf,
  noticesNow,
  summaryOf,
  tasksById,
  tasksWithPending,
  visibleIdsOf,
} from '@state-lab/domain'
import { createSelector } from 'reselect'
import type { State } from './store.ts'

// Zustand runs every selector on every change and caches nothing, so those
// that walk the whole list are memoised with Reselect.

/** What the user sees: the confirmed tasks, with the pending changes on top. */
export const selectTasks = createSelector(
  [(state: State) => state.confirmed, (state: State) => state.pending],
  tasksWithPending,
)

export const selectTasksById = createSelector([selectTasks], tasksById)

export const selectVisibleIds = createSelector(
  [selectTasks, (state: State) => state.filters],
  visibleIdsOf,
)

export const selectCounts = createSelector([selectTasks], countsOf)

export const selectSummary = createSelector([selectTasks], summaryOf)

/** Retry acts on the tasks as they are now, once they have loaded. */
export const selectNotices = createSelector(
  [
    (state: State) => state.notices,
    (state: State) =>
      state.load.status === 'ready' ? selectTasks(state) : undefined,
  ],
  noticesNow,
)
