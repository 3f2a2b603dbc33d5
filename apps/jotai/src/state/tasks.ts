import {
  addition,
  type Change,
  edit,
  failureNotice,
  isSaving,
  type Notice,
  removal,
  type Task,
  type TaskPatch,
  tasksById,
  tasksWithPending,
  taskWithPending,
  undoNotice,
} from '@state-lab/domain'
import { atom, type Getter } from 'jotai'
import { atomFamily } from 'jotai-family'
import { dismissNoticeAtom, notifyAtom } from './notices.ts'
import { apiAtom } from './store.ts'

/** What the server has said. Only sync writes it. */
export const confirmedAtom = atom(tasksById([]))

/** This page's unanswered changes, oldest first. */
const pendingAtom = atom<readonly Change[]>([])

export const tasksAtom = atom((get) =>
  tasksWithPending(get(confirmedAtom).values(), get(pendingAtom)),
)

// An atom per task. Only those of mounted rows are recomputed, and only a new value renders.
export const taskAtomFamily = atomFamily((id: string) =>
  atom((get) => taskWithPending(id, get(confirmedAtom).get(id), get(pendingAtom))),
)

export const savingAtomFamily = atomFamily((id: string) =>
  atom((get) => isSaving(id, get(pendingAtom))),
)

/** A family keeps every atom it has made until it is told to let go. */
export function freeDeletedAtoms(get: Getter) {
  const confirmed = get(confirmedAtom)
  const pending = get(pendingAtom)
  for (const id of taskAtomFamily.getParams()) {
    if (confirmed.has(id) || isSaving(id, pending)) continue
    taskAtomFamily.remove(id)
    savingAtomFamily.remove(id)
  }
}

const submitAtom = atom(null, async (get, set, change: Change) => {
  set(pendingAtom, (pending) => [...pending, change])
  if (change.type === 'remove') set(notifyAtom, undoNotice(change))
  try {
    await get(apiAtom).send(change)
  } catch (error) {
    set(notifyAtom, failureNotice(change, error))
  }
  // On success `confirmed` already has the result. On failure, this is the whole rollback.
  set(pendingAtom, (pending) => pending.filter((other) => other !== change))
})

export const addTaskAtom = atom(null, (get, set, title: string) =>
  set(submitAtom, addition([get(apiAtom).newTask(title)])),
)

export const updateTaskAtom = atom(null, (_get, set, task: Task, patch: TaskPatch) =>
  set(submitAtom, edit([task], patch)),
)

export const deleteTaskAtom = atom(null, (_get, set, task: Task) =>
  set(submitAtom, removal([task])),
)

export const markAllAtom = atom(null, (get, set, completed: boolean) =>
  set(submitAtom, edit(get(tasksAtom), { completed })),
)

export const clearCompletedAtom = atom(null, (get, set) =>
  set(submitAtom, removal(get(tasksAtom).filter((task) => task.completed))),
)

export const acceptNoticeAtom = atom(null, (_get, set, notice: Notice) => {
  set(dismissNoticeAtom, notice.id)
  return set(submitAtom, notice.offer)
})
