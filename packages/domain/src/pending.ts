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
  const tasks: (Task | undefined)[] = Array.from(confirmed)
  const unseen = new Set(pending.flatMap((change) => Object.keys(change.tasks)))
  for (let index = 0; index < tasks.length && unseen.size > 0; index++) {
    const task = tasks[index]
    if (task && unseen.delete(task.id)) tasks[index] = taskWithPending(task.id, task, pending)
  }
  // The ids left over are unknown to the server: tasks on their way to it.
  for (const id of unseen) tasks.push(taskWithPending(id, undefined, pending))
  return tasks.includes(undefined) ? tasks.filter((task) => task !== undefined) : (tasks as Task[])
}

export const isSaving = (id: string, pending: readonly Change[]) =>
  pending.some((change) => id in change.tasks)
