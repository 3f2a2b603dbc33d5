import {
  countsOf,
  type Filters,
  sameIds,
  summaryOf,
  tasksWithPending,
  taskWithPending,
  visibleIds,
} from '@state-lab/domain'
import { createSelectorCreator, lruMemoize } from 'reselect'
import type { TasksContext } from './tasks.ts'

type Snapshot = { context: TasksContext }

// `useSelector` runs on every snapshot and shares nothing, so the selectors that walk
// the whole list are memoised. Remembering only the last result is all that one actor needs.
const createSelector = createSelectorCreator({
  memoize: lruMemoize,
  argsMemoize: lruMemoize,
}).withTypes<Snapshot>()

export const selectTasks = createSelector(
  [({ context }) => context.confirmed, ({ context }) => context.pending],
  (confirmed, pending) => tasksWithPending(confirmed.values(), pending),
)

export const selectVisibleIds = createSelector(
  [selectTasks, (_snapshot, filters: Filters) => filters],
  visibleIds,
  {
    memoizeOptions: { resultEqualityCheck: sameIds },
  },
)

export const selectCounts = createSelector([selectTasks], countsOf)

export const selectSummary = createSelector([selectTasks], summaryOf)

export const selectTask = ({ context }: Snapshot, id: string) =>
  taskWithPending(id, context.confirmed.get(id), context.pending)
