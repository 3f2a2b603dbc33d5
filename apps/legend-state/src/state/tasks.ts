import { observable, observe, opaqueObject } from '@legendapp/state'
import {
  addition,
  type Change,
  edit,
  failureNotice,
  type Notice,
  removal,
  type Task,
  type TaskPatch,
  tasksWithPending,
  undoNotice,
} from '@state-lab/domain'
import { dismissNotice, notify } from './notices.ts'
import { api } from './store.ts'

/** What the server has said. Only sync writes it. Each key is an observable of its own. */
export const confirmed$ = observable<Record<string, Task>>({})

/** This page's unanswered changes, oldest first. */
export const pending$ = observable<Change[]>([])

// Legend-State diffs whatever is set, field by field. `opaqueObject` spares it the whole list.
const shown$ = observable(opaqueObject({ tasks: [] as Task[] }))

// Not a `computed`, which reruns on every `set` even inside a batch: once a task, in a bulk change.
observe(() => {
  const tasks = tasksWithPending(Object.values(confirmed$.get()), pending$.get())
  shown$.set(opaqueObject({ tasks }))
})

export const getTasks = (): Task[] => shown$.get().tasks

async function submit(change: Change) {
  pending$.set((pending) => [...pending, opaqueObject(change)])
  if (change.type === 'remove') notify(undoNotice(change))
  try {
    await api.send(change)
  } catch (error) {
    notify(failureNotice(change, error))
  }
  // On success `confirmed` already has the result. On failure, this is the whole rollback.
  pending$.set((pending) => pending.filter((other) => other !== change))
}

export const addTask = (title: string) => submit(addition([api.newTask(title)]))
export const updateTask = (task: Task, patch: TaskPatch) => submit(edit([task], patch))
export const deleteTask = (task: Task) => submit(removal([task]))
export const markAll = (completed: boolean) => submit(edit(getTasks(), { completed }))
export const clearCompleted = () => submit(removal(getTasks().filter((task) => task.completed)))

export function acceptNotice(notice: Notice) {
  dismissNotice(notice.id)
  return submit(notice.offer)
}
