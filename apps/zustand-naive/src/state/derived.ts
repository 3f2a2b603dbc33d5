import {
  type Change,
  countsOf,
  summaryOf,
  type TasksById,
  tasksWithPending,
  taskWithPending,
  visibleIds,
} from '@state-lab/domain'
import { lruMemoize } from 'reselect'
import type { State } from './store.ts'

// Zustand runs every selector on every change and caches nothing, so whatever walks
// the whole list is memoised. Remembering only the last result is all that one store needs.
const tasksFor = lruMemoize((confirmed: TasksById, pending: readonly Change[]) =>
  tasksWithPending(confirmed.values(), pending),
)
const countsFor = lruMemoize(countsOf)
const summaryFor = lruMemoize(summaryOf)

export const selectTasks = (state: State) => tasksFor(state.confirmed, state.pending)

export const selectVisibleIds = (state: State) => visibleIds(selectTasks(state), state.filters)

export const selectCounts = (state: State) => countsFor(selectTasks(state))

export const selectSummary = (state: State) => summaryFor(selectTasks(state))

export const selectTask = (state: State, id: string) =>
  taskWithPending(id, state.confirmed.get(id), state.pending)
