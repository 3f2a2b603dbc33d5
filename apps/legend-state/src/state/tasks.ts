import {
  batch,
  observable,
  type Observable,
  opaqueObject,
} from '@legendapp/state'
import {
  addition,
  type Change,
  type Delta,
  deltaTo,
  edit,
  failureNotice,
  removal,
  sameTask,
  type Task,
  type TaskPatch,
  taskWithPending,
} from '@state-lab/domain'
import { changeSaved, changeSent, notify } from './notices.ts'
import { api } from './store.ts'

/** What the user sees. A `set` changes the screen; the actions also save. */
export const tasks$ = observable<Record<string, Task>>({})

/** One task. The prefix keeps an id such as `set` from naming a method. */
export const task$ = (id: string) => tasks$[`id:${id}`] as Observable<Task>

/** This page's unanswered changes, oldest first. */
export const pending$ = observable<Change[]>([])

/** The tasks as the server last described them, to roll back to. */
const saved = new Map<string, Task>()

/** Tasks change in place, so what is kept for later must be a copy. */
export const copyTasks = () =>
  Object.values(tasks$.get()).map((task) => ({ ...task }))

export function addTask(title: string) {
  const task = api.newTask(title)
  task$(task.id).set(structuredClone(task))
  return save(addition([task]))
}

export function updateTask(task: Task, patch: TaskPatch) {
  task$(task.id).assign(patch)
  return save(edit([task], patch))
}

export function deleteTask(task: Task) {
  task$(task.id).delete()
  return save(removal([task]))
}

export function markAll(completed: boolean) {
  const tasks = copyTasks()
  batch(() => tasks.forEach(({ id }) => task$(id).completed.set(completed)))
  return save(edit(tasks, { completed }))
}

export function clearCompleted() {
  const completed = copyTasks().filter((task) => task.completed)
  batch(() => completed.forEach(({ id }) => task$(id).delete()))
  return save(removal(completed))
}

/** Sends a change that is already on screen. It rejects if the change fails. */
async function save(change: Change) {
  pending$.push(opaqueObject({ ...change }))
  changeSent(change)
  try {
    updateFromServer(await api.send(change))
    changeSaved(change)
  } catch (error) {
    notify(failureNotice(change, error))
    throw error
  } finally {
    pending$.set((pending) => pending.filter(({ id }) => id !== change.id))
    // After a failure, this is the rollback.
    refresh(Object.keys(change.tasks))
  }
}

/** Makes a change that is already described, as Undo and Retry do. */
export function submit(change: Change) {
  const saving = save(change)
  refresh(Object.keys(change.tasks))
  return saving
}

export function updateFromServer({ tasks, removed }: Delta) {
  for (const task of tasks) saved.set(task.id, task)
  for (const id of removed) saved.delete(id)
  refresh([...tasks.map(({ id }) => id), ...removed])
}

export const replaceTasks = (tasks: Task[]) =>
  updateFromServer(deltaTo(tasks, saved.keys()))

/** Sets tasks to what the server has, with their unanswered changes on top. */
function refresh(ids: string[]) {
  batch(() => {
    for (const id of ids) {
      const task = taskWithPending(id, saved.get(id), pending$.peek())
      if (!task) task$(id).delete()
      else if (!sameTask(task, task$(id).peek()))
        task$(id).set(structuredClone(task))
    }
  })
}
