import {
  addition,
  type Change,
  edit,
  failureNotice,
  type Notice,
  removal,
  type Task,
  type TaskPatch,
  taskWithPending,
  undoNotice,
} from '@state-lab/domain'
import { proxy, ref, snapshot } from 'valtio'
import { dismissNotice, notify } from './notices.ts'
import { api } from './store.ts'

// `ref` keeps a value out of the proxy and out of tracking. Tasks need it: one that is handed to
// the kit must be current in every field, not only in those that the last render read.
type Entry = {
  /** What the server has said. Only sync writes it. */
  confirmed: Task | undefined
  /** This page's unanswered changes to this task, oldest first. */
  pending: readonly Change[]
  readonly current: Task | undefined
}

const createEntry = (id: string) =>
  proxy<Entry>({
    confirmed: undefined,
    pending: ref([]),
    // A getter runs once per snapshot, and an entry that has not changed keeps its snapshot.
    get current() {
      const task = taskWithPending(id, this.confirmed, this.pending)
      return task && ref(task)
    },
  })

const entries = proxy<Record<string, Entry>>({})

export const tasksState = proxy({
  entries,
  get all() {
    return ref(Object.values(snapshot(entries)).flatMap((entry) => entry.current ?? []))
  },
})

/** An entry lives as long as the server has its task or a change to it is unanswered. */
export function mutateEntry(id: string, mutation: (entry: Entry) => void) {
  const entry = entries[id] ?? createEntry(id)
  mutation(entry)
  if (entry.confirmed || entry.pending.length > 0) entries[id] = entry
  else delete entries[id]
}

async function submit(change: Change) {
  for (const id in change.tasks)
    mutateEntry(id, (entry) => (entry.pending = ref([...entry.pending, change])))
  if (change.type === 'remove') notify(undoNotice(change))
  try {
    await api.send(change)
  } catch (error) {
    notify(failureNotice(change, error))
  }
  // On success `confirmed` already has the result. On failure, this is the whole rollback.
  for (const id in change.tasks) {
    mutateEntry(
      id,
      (entry) => (entry.pending = ref(entry.pending.filter((other) => other !== change))),
    )
  }
}

export const addTask = (title: string) => submit(addition([api.newTask(title)]))
export const updateTask = (task: Task, patch: TaskPatch) => submit(edit([task], patch))
export const deleteTask = (task: Task) => submit(removal([task]))
export const markAll = (completed: boolean) => submit(edit(tasksState.all, { completed }))
export const clearCompleted = () => submit(removal(tasksState.all.filter((task) => task.completed)))

export function acceptNotice(notice: Notice) {
  dismissNotice(notice.id)
  return submit(notice.offer)
}
