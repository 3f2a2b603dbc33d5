import {
  countsOf,
  summaryOf,
  tasksWithPending,
  taskWithPending,
  visibleIds,
} from '@state-lab/domain'
import { useQuery } from '@tanstack/react-query'
import { useMemo } from 'react'
import { useApi, useStore } from './store.ts'
import { tasksQuery } from './sync.ts'
import { usePending } from './tasks.ts'

// The query cache and the mutation cache meet only in a component, so derived state is hooks.

export function useTasks() {
  const { data: confirmed } = useQuery(tasksQuery(useApi()))
  const pending = usePending()
  return useMemo(() => tasksWithPending(confirmed?.values() ?? [], pending), [confirmed, pending])
}

export function useVisibleIds() {
  const tasks = useTasks()
  const filters = useStore((state) => state.filters)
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

/** Both subscriptions are narrowed to one task, so no other task renders the caller. */
export function useTask(id: string) {
  const { data: confirmed } = useQuery({
    ...tasksQuery(useApi()),
    select: (tasks) => tasks.get(id),
  })
  const pending = usePending(id)
  return { task: taskWithPending(id, confirmed, pending), saving: pending.length > 0 }
}
