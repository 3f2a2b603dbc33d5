import {
  addition,
  type Change,
  edit,
  failureNotice,
  isSaving,
  noticesOnSave,
  noticesOnSend,
  removal,
  type Task,
  type TaskPatch,
  tasksWithPending,
  taskWithPending,
} from '@state-lab/domain'
import { atom } from 'jotai'
import { noticesAtom, notifyAtom } from './notices.ts'
import { apiAtom } from './store.ts'
import { confirmAtom, confirmedAtom } from './sync.ts'

/** This page's unanswered changes, oldest first. */
const pendingAtom = atom<readonly Change[]>([])

/** What the screen shows: the server's tasks with those changes laid over. */
export const tasksAtom = atom((get) =>
  tasksWithPending(get(confirmedAtom).values(), get(pendingAtom)),
)

/** The same for one task. An edit to another leaves these atoms as they are. */
export const createTaskAtoms = (id: string) => ({
  taskAtom: atom((get) =>
    taskWithPending(id, get(confirmedAtom).get(id), get(pendingAtom)),
  ),
  savingAtom: atom((get) => isSaving(id, get(pendingAtom))),
})

/** Shows a change at once and sends it. It rejects if the change fails. */
export const submitAtom = atom(null, async (get, set, change: Change) => {
  set(pendingAtom, (pending) => [...pending, change])
  set(noticesAtom, (notices) => noticesOnSend(notices, change))
  try {
    set(confirmAtom, await get(apiAtom).send(change))
    set(noticesAtom, (notices) => noticesOnSave(notices, change))
  } catch (error) {
    set(notifyAtom, failureNotice(change, error))
    throw error
  } finally {
    // After a failure, this is the whole rollback.
    set(pendingAtom, (pending) => pending.filter((other) => other !== change))
  }
})

export const addTaskAtom = atom(null, (get, set, title: string) =>
  set(submitAtom, addition([get(apiAtom).newTask(title)])),
)

export const updateTaskAtom = atom(
  null,
  (_get, set, task: Task, patch: TaskPatch) =>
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
