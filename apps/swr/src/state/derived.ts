import { countsOf, summaryOf, tasksWithPending, visibleIds } from '@state-lab/domain'
import { useMemo } from 'react'
import { useFilters } from './filters.tsx'
import { useConfirmed } from './sync.tsx'
import { usePending } from './tasks.tsx'

// SWR has no selectors: each caller renders when any task changes, and `useMemo` saves only work.

export function useTasks() {
  const confirmed = useConfirmed()
  const pending = usePending()
  return useMemo(() => tasksWithPending(confirmed.values(), pending), [confirmed, pending])
}

export function useVisibleIds() {
  const tasks = useTasks()
  const filters = useFilters()
  return useMemo(() => visibleIds(tasks, filters), [tasks, filters])
}

export function useCounts() {
  const tasks = useTasks()
  return useMemo(() => countsOf(tasks), [tasks])
}

export function useSummary() {
  const tasks = useTasks()
  return useMemo(() => summaryOf(tasks), [tasks])
}
