import type { Change } from './change.ts'
import type { Task } from './task.ts'

// What the user sees is what the server confirmed with the unanswered changes laid over it.
// Nothing confirmed is ever overwritten, so rolling a change back is just dropping it.

/** One task as the user should see it. The same object comes back if no change alters it. */
export function taskWithPending(
  id: string,
  confirmed: Task | undefined,
  pending: readonly Change[],
): Task | undefined {
  let task = confirmed
  for (const change of pending) {
    const subject = change.tasks[id]
    if (!subject) continue
    if (change.type === 'add') task ??= subject
    else if (change.type === 'remove') task = undefined
    else if (task) task = { ...task, ...change.patch }
  }
  return task
}

/** Every task as the user should see it, in no particular order. */
export function tasksWithPending(confirmed: Iterable<Task>, pending: readonly Change[]): Task[] {
  if (pending.length === 0) return Array.from(confirmed)

  const touched = new Set(pending.flatMap((change) => Object.keys(change.tasks)))
  const tasks: Task[] = []
  const keep = (task: Task | undefined) => task && tasks.push(task)
  for (const task of confirmed) {
    keep(touched.delete(task.id) ? taskWithPending(task.id, task, pending) : task)
  }
  // The ids left over are unknown to the server: tasks on their way to it.
  for (const id of touched) keep(taskWithPending(id, undefined, pending))
  return tasks
}

export const isSaving = (id: string, pending: readonly Change[]) =>
  pending.some((change) => id in change.tasks)
