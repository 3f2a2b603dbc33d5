import {
  countsOf,
  noticesNow,
  summaryOf,
  visibleIdsOf,
} from '@state-lab/domain'
import { useMemo } from 'react'
import { useStore } from './store.ts'
import { useTasks } from './sync.ts'

// SWR has no selectors: a hook reads a whole key, and derives while rendering.

export function useVisibleIds() {
  const { tasks } = useTasks()
  const filters = useStore((state) => state.filters)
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
  const notices = useStore((state) => state.notices)
  const { tasks, load } = useTasks()
  return noticesNow(notices, load.status === 'ready' ? tasks : undefined)
}
