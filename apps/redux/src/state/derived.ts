import {
  countsOf,
  summaryOf,
  tasksWithPending,
  taskWithPending,
  visibleIds,
} from '@state-lab/domain'
import { createSelector } from 'reselect'
import type { State } from './store.ts'

// Every mounted selector runs after every action, so the ones that walk the whole list are memoised.
const createAppSelector = createSelector.withTypes<State>()

const selectConfirmed = createAppSelector([(state) => state.sync.confirmed], (confirmed) =>
  Object.values(confirmed),
)

export const selectTasks = createAppSelector(
  [selectConfirmed, (state) => state.tasks.pending],
  tasksWithPending,
)

export const selectVisibleIds = createAppSelector(
  [selectTasks, (state) => state.filters],
  visibleIds,
)

export const selectCounts = createAppSelector([selectTasks], countsOf)

export const selectHasTasks = (state: State) => selectCounts(state).total > 0

export const selectSummary = createAppSelector([selectTasks], summaryOf)

export const selectTask = (state: State, id: string) =>
  taskWithPending(id, state.sync.confirmed[id], state.tasks.pending)
