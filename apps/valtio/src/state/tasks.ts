import {
  addition,
  type Change,
  type Delta,
  deltaTo,
  edit,
  failureNotice,
  removal,
  type Task,
  type TaskPatch,
  taskWithPending,
} from '@state-lab/domain'
import { proxy, ref, snapshot } from 'valtio'
import { deepClone } from 'valtio/utils'
import { changeSaved, changeSent, notify } from './notices.ts'
import { api } from './store.ts'

export const tasksState = proxy({
  /** What the user sees. Assigning changes the screen; the actions also save. */
  byId: {} as Record<string, Task>,
  /** This page's unanswered changes. `ref` keeps a value from being proxied. */
  pending: ref<readonly Change[]>([]),

  // Plain objects, which are much quicker to walk than the proxies are. A `ref`
  // counts as read whole, so a reader does not track every task in it.
  get all(): Task[] {
    return ref(Object.values(snapshot(this.byId)))
  },
})

/** The tasks as the server last described them, to roll back to. */
const saved = new Map<string, Task>()

export function addTask(title: string) {
  const task = api.newTask(title)
  // A proxy mutates the object that it is given, so it gets a copy.
  tasksState.byId[task.id] = deepClone(task)
  return save(addition([task]))
}

export function updateTask(task: Task, patch: TaskPatch) {
  const change = edit([snapshot(task)], patch)
  Object.assign(task, patch)
  return save(change)
}

export function deleteTask(task: Task) {
  delete tasksState.byId[task.id]
  return save(removal([snapshot(task)]))
}

export function markAll(completed: boolean) {
  const change = edit(tasksState.all, { completed })
  for (const task of Object.values(tasksState.byId)) task.completed = completed
  return save(change)
}

export function clearCompleted() {
  const completed = tasksState.all.filter((task) => task.completed)
  for (const { id } of completed) delete tasksState.byId[id]
  return save(removal(completed))
}

/** Sends a change that is already on screen. It rejects if the change fails. */
async function save(change: Change) {
  tasksState.pending = ref([...tasksState.pending, change])
  changeSent(change)
  try {
    updateFromServer(await api.send(change))
    changeSaved(change)
  } catch (error) {
    notify(failureNotice(change, error))
    throw error
  } finally {
    tasksState.pending = ref(
      tasksState.pending.filter(({ id }) => id !== change.id),
    )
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
  const { byId, pending } = tasksState
  for (const id of ids) {
    const task = taskWithPending(id, saved.get(id), pending)
    if (!task) delete byId[id]
    // A field that keeps its value notifies no one.
    else if (byId[id]) Object.assign(byId[id], deepClone(task))
    else byId[id] = deepClone(task)
  }
}
