import {
  type Change,
  countsOf,
  type Filters,
  summaryOf,
  type TasksById,
  tasksWithPending,
  taskWithPending,
  visibleIds,
} from '@state-lab/domain'
import { lruMemoize } from 'reselect'
import type { TasksContext } from './tasks.ts'

type Snapshot = { context: TasksContext }

// `useSelector` runs on every snapshot and shares nothing, so whatever walks
// the whole list is memoised. Remembering only the last result is all that one actor needs.
const tasksFor = lruMemoize((confirmed: TasksById, pending: readonly Change[]) =>
  tasksWithPending(confirmed.values(), pending),
)
const countsFor = lruMemoize(countsOf)
const summaryFor = lruMemoize(summaryOf)

export const selectTasks = ({ context }: Snapshot) => tasksFor(context.confirmed, context.pending)

export const selectVisibleIds = (snapshot: Snapshot, filters: Filters) =>
  visibleIds(selectTasks(snapshot), filters)

export const selectCounts = (snapshot: Snapshot) => countsFor(selectTasks(snapshot))

export const selectSummary = (snapshot: Snapshot) => summaryFor(selectTasks(snapshot))

export const selectTask = ({ context }: Snapshot, id: string) =>
  taskWithPending(id, context.confirmed.get(id), context.pending)
