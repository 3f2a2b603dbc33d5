import { randomId, type Task, type TaskPatch } from './task.ts'

/**
 * One thing the user did to one or many tasks: one request, one transaction.
 * It is plain data, so any store can hold it, and Retry can send it again.
 */
export type Change = {
  /** Sent as the idempotency key: the server applies a change once however often it is retried. */
  id: string
  /** When the user acted. Of two changes to one field, the later one is what they want. */
  madeAt: number
  /** The tasks concerned, by id, as they looked when the user acted. */
  tasks: Readonly<Record<string, Task>>
} & ({ type: 'add' } | { type: 'update'; patch: TaskPatch } | { type: 'remove' })

export type Addition = Change & { type: 'add' }
export type Edit = Change & { type: 'update' }
export type Removal = Change & { type: 'remove' }

function about(tasks: readonly Task[]) {
  const byId: Record<string, Task> = {}
  for (const task of tasks) byId[task.id] = task
  return { id: randomId(), madeAt: Date.now(), tasks: byId }
}

export const addition = (tasks: readonly Task[]): Addition => ({ type: 'add', ...about(tasks) })

export const edit = (tasks: readonly Task[], patch: TaskPatch): Edit => ({
  type: 'update',
  patch,
  ...about(tasks),
})

export const removal = (tasks: readonly Task[]): Removal => ({ type: 'remove', ...about(tasks) })
