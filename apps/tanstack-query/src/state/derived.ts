import {
  countsOf,
  noticesNow,
  summaryOf,
  type Task,
  tasksWithPending,
  visibleIdsOf,
} from '@state-lab/domain'
import { useQuery } from '@tanstack/react-query'
import { useMemo } from 'react'
import { useApi, useStore } from './store.ts'
import { tasksQuery, useLoad } from './sync.ts'
import { usePending } from './tasks.ts'

/** What the user sees: the cached tasks, with the pending mutations on top. */
export function useTasks() {
  const { data } = useQuery(tasksQuery(useApi()))
  const pending = usePending()
  return useMemo(() => tasksWithPending(data ?? [], pending), [data, pending])
}

export function useVisibleIds(tasks: Task[]) {
  const filters = useStore((state) => state.filters)
  return useMemo(() => visibleIdsOf(tasks, filters), [tasks, filters])
}

export const useCounts = () => countsOf(useTasks())

export const useSummary = () => summaryOf(useTasks())

/** Retry acts on the tasks as they are now, once they have loaded. */
export function useNotices() {
  const notices = useStore((state) => state.notices)
  const tasks = useTasks()
  const { load } = useLoad()
  return noticesNow(notices, load.status === 'ready' ? tasks : undefined)
}
