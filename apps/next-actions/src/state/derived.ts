import { type Task, tasksWithPending } from '@state-lab/domain'
import { useMemo } from 'react'
import { usePending } from './store.ts'

/** What the user sees: the server's list, with the pending changes on top. */
export function useShownTasks(tasks: Task[] | undefined) {
  const pending = usePending()
  return useMemo(() => tasksWithPending(tasks ?? [], pending), [tasks, pending])
}
