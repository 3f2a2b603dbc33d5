import type { TaskApi } from '@state-lab/api'
import {
  addition,
  type Change,
  edit,
  failureNotice,
  noticesOnSave,
  noticesOnSend,
  removal,
  type Task,
  type TaskPatch,
  tasksWithPending,
  withDelta,
} from '@state-lab/domain'
import { useMemo, useState } from 'react'
import type { NoticesState } from './notices.ts'
import type { SyncState } from './sync.ts'

export function useTasks(
  api: TaskApi,
  { confirmed, setConfirmed }: SyncState,
  { setNotices, notify }: NoticesState,
) {
  // This page's unanswered changes, oldest first.
  const [pending, setPending] = useState<readonly Change[]>([])
  const tasks = useMemo(
    () => tasksWithPending(confirmed.values(), pending),
    [confirmed, pending],
  )

  /** Shows a change at once and sends it. It rejects if the change fails. */
  async function submit(change: Change) {
    setPending((changes) => [...changes, change])
    setNotices((notices) => noticesOnSend(notices, change))
    try {
      const saved = await api.send(change)
      // These take updaters, because the state is stale after the `await`.
      setConfirmed((current) => withDelta(current, saved))
      setNotices((notices) => noticesOnSave(notices, change))
    } catch (error) {
      notify(failureNotice(change, error))
      throw error
    } finally {
      // After a failure, this is the whole rollback.
      setPending((changes) => changes.filter((other) => other !== change))
    }
  }

  return {
    pending,
    tasks,
    submit,
    addTask: (title: string) => submit(addition([api.newTask(title)])),
    updateTask: (task: Task, patch: TaskPatch) => submit(edit([task], patch)),
    deleteTask: (task: Task) => submit(removal([task])),
    markAll: (completed: boolean) => submit(edit(tasks, { completed })),
    clearCompleted: () =>
      submit(removal(tasks.filter((task) => task.completed))),
  }
}
