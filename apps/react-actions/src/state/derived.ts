import {
  countsOf,
  noticesNow,
  summaryOf,
  visibleIdsOf,
} from '@state-lab/domain'
import { useMemo } from 'react'
import { useFilters, useTasks } from './contexts.ts'

// A context has no selectors. Each caller renders whenever the tasks change,
// and `useMemo` only saves it the work.

export function useVisibleIds() {
  const { tasks } = useTasks()
  const filters = useFilters()
  return useMemo(() => visibleIdsOf(tasks, filters), [tasks, filters])
}

export function useCounts() {
  const { tasks } = useTasks()
  return useMemo(() => countsOf(tasks), [tasks])
}

export function useSummary() {
  const { tasks } = useTasks()
  return useMemo(() => summaryOf(tasks), [tasks])
}

/** Retry acts on the tasks as they are now, once they have loaded. */
export function useNotices() {
  const { notices, tasks, load } = useTasks()
  return noticesNow(notices, load ? undefined : tasks)
}
