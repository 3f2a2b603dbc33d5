import {
  countsOf,
  isSaving,
  noticesNow,
  summaryOf,
  taskWithPending,
  visibleIdsOf,
} from '@state-lab/domain'
import { createSelector } from 'reselect'
import { selectFilters } from './filters.ts'
import type { State } from './store.ts'
import { selectLoad } from './sync.ts'
import { selectTasks } from './tasks.ts'

// Selectors run after every action, so those that walk the list are memoised.
export const selectVisibleIds = createSelector(
  [selectTasks, selectFilters],
  visibleIdsOf,
)

export const selectCounts = createSelector([selectTasks], countsOf)

export const selectHasTasks = (state: State) => selectCounts(state).total > 0

export const selectSummary = createSelector([selectTasks], summaryOf)

export const selectTask = ({ tasks }: State, id: string) =>
  taskWithPending(id, tasks.confirmed.entities[id], tasks.pending)

export const selectIsSaving = ({ tasks }: State, id: string) =>
  isSaving(id, tasks.pending)

/** Retry acts on the tasks as they are now, once they have loaded. */
export const selectNotices = createSelector(
  [
    (state: State) => state.notices,
    (state: State) =>
      selectLoad(state).status === 'ready' ? selectTasks(state) : undefined,
  ],
  noticesNow,
)
