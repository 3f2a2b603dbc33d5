import { createSelector } from '@reduxjs/toolkit'
import {
  countsOf,
  noticesNow,
  summaryOf,
  visibleIdsOf,
} from '@state-lab/domain'
import { selectFilters } from './filters.ts'
import type { State } from './store.ts'
import { serverApi } from './sync.ts'

// The cache is Redux state, so ordinary selectors can join it with the slices.
// They only read it. A component that calls `useGetTasksQuery`, as `useLoad`
// does, is what fetches the tasks and keeps them.
const selectResult = serverApi.endpoints.getTasks.select()
const selectById = (state: State) => selectResult(state).data

export const selectTask = (state: State, id: string) => selectById(state)?.[id]

export const selectTasks = createSelector([selectById], (tasks = {}) =>
  Object.values(tasks),
)

export const selectVisibleIds = createSelector(
  [selectTasks, selectFilters],
  visibleIdsOf,
)

export const selectCounts = createSelector([selectTasks], countsOf)

export const selectSummary = createSelector([selectTasks], summaryOf)

/** Retry acts on the tasks as they are now, once they have loaded. */
export const selectNotices = createSelector(
  [
    (state: State) => state.notices,
    (state: State) => selectById(state) && selectTasks(state),
  ],
  noticesNow,
)
