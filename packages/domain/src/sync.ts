import type { Task } from './task.ts'

export type LoadState =
  | { status: 'loading' }
  | { status: 'ready' }
  | { status: 'failed'; reason: string }

/** What changed on the server: new and edited tasks in full, and the ids of deleted ones. */
export type Delta = { tasks: Task[]; removed: string[] }

export type TasksById = ReadonlyMap<string, Task>

export function tasksById(tasks: readonly Task[]): TasksById {
  const byId = new Map<string, Task>()
  for (const task of tasks) byId.set(task.id, task)
  return byId
}

/** A write's result often repeats a live update. The same map then comes back. */
export function withDelta(tasks: TasksById, delta: Delta): TasksById {
  const isKnown =
    delta.tasks.every((task) => tasks.get(task.id) === task) &&
    !delta.removed.some((id) => tasks.has(id))
  if (isKnown) return tasks
  const next = new Map(tasks)
  for (const task of delta.tasks) next.set(task.id, task)
  for (const id of delta.removed) next.delete(id)
  return next
}

/** For tasks held as a list. An edited task keeps its place, and new ones go last. */
export function listWithDelta(tasks: readonly Task[], delta: Delta): Task[] {
  const unplaced = new Map(tasksById(delta.tasks))
  const next = tasks.map((task) => {
    const edited = unplaced.get(task.id)
    if (edited) unplaced.delete(task.id)
    return edited ?? task
  })
  for (const task of unplaced.values()) next.push(task)
  const removed = new Set(delta.removed)
  return removed.size > 0 ? next.filter((task) => !removed.has(task.id)) : next
}

/** A whole list as a delta from the ids already held, for stores that change in place. */
export function deltaTo(tasks: Task[], heldIds: Iterable<string>): Delta {
  const kept = new Set(tasks.map((task) => task.id))
  return { tasks, removed: Array.from(heldIds).filter((id) => !kept.has(id)) }
}

/** The sentence to show for something that was thrown. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Object && 'message' in error ? error.message : error
  return typeof message === 'string' && message ? message : 'Something went wrong.'
}
