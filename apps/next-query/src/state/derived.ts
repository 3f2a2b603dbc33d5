import {
  countsOf,
  noticesNow,
  summaryOf,
  type Task,
  tasksWithPending,
  visibleIdsOf,
} from '@state-lab/domain'
import { useHydrated } from '@state-lab/ui'
import { useQuery } from '@tanstack/react-query'
import { use, useMemo } from 'react'
import { useApi, useStore } from './store.ts'
import { ServedContext, tasksQuery, useLoad } from './sync.ts'
import { usePending } from './tasks.ts'

/** What the user sees: the cached tasks, with the pending mutations on top. */
export function useTasks() {
  const { data } = useQuery(tasksQuery(useApi()))
  // A streamed page can hydrate after the cache has changed, and must match its HTML.
  const saved = useHydrated() ? data : use(ServedContext)
  const pending = usePending()
  return useMemo(() => tasksWithPending(saved ?? [], pending), [saved, pending])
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
