import {
  countsOf,
  sameIds,
  summaryOf,
  tasksWithPending,
  taskWithPending,
  visibleIds,
} from '@state-lab/domain'
import { createSelectorCreator, lruMemoize } from 'reselect'
import type { State } from './store.ts'

// Zustand runs every selector on every change and caches nothing, so the ones that walk
// the whole list are memoised. Remembering only the last result is all that one store needs.
const createSelector = createSelectorCreator({
  memoize: lruMemoize,
  argsMemoize: lruMemoize,
}).withTypes<State>()

export const selectTasks = createSelector(
  [(state) => state.confirmed, (state) => state.pending],
  (confirmed, pending) => tasksWithPending(confirmed.values(), pending),
)

export const selectVisibleIds = createSelector(
  [selectTasks, (state) => state.filters],
  visibleIds,
  {
    memoizeOptions: { resultEqualityCheck: sameIds },
  },
)

export const selectCounts = createSelector([selectTasks], countsOf)

export const selectSummary = createSelector([selectTasks], summaryOf)

export const selectTask = (state: State, id: string) =>
  taskWithPending(id, state.confirmed.get(id), state.pending)
