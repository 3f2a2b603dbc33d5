import type { TaskApi } from '@state-lab/api'
import {
  addition,
  type Change,
  edit,
  failureNotice,
  listWithDelta,
  noticesOnSave,
  noticesOnSend,
  removal,
  type Task,
  type TaskPatch,
} from '@state-lab/domain'
import { selectTasks } from './derived.ts'
import type { SliceCreator } from './store.ts'

export type TasksSlice = {
  /** The tasks as the server last described them. */
  confirmed: readonly Task[]
  /** This page's unanswered changes, oldest first. */
  pending: readonly Change[]
  /** Shows a change at once and sends it. It rejects if the change fails. */
  submit: (change: Change) => Promise<void>
  addTask: (title: string) => Promise<void>
  updateTask: (task: Task, patch: TaskPatch) => Promise<void>
  deleteTask: (task: Task) => Promise<void>
  markAll: (completed: boolean) => Promise<void>
  clearCompleted: () => Promise<void>
}

export const createTasksSlice =
  (api: TaskApi): SliceCreator<TasksSlice> =>
  (set, get) => ({
    confirmed: [],
    pending: [],

    async submit(change) {
      set(
        ({ pending, notices }) => ({
          pending: [...pending, change],
          notices: noticesOnSend(notices, change),
        }),
        false,
        `tasks/${change.type}`,
      )
      try {
        const saved = await api.send(change)
        set(
          ({ confirmed, pending, notices }) => ({
            confirmed: listWithDelta(confirmed, saved),
            pending: pending.filter(({ id }) => id !== change.id),
            notices: noticesOnSave(notices, change),
          }),
          false,
          'tasks/saved',
        )
      } catch (error) {
        // Dropping the change is the whole rollback.
        set(
          ({ pending }) => ({
            pending: pending.filter(({ id }) => id !== change.id),
          }),
          false,
          'tasks/failed',
        )
        get().notify(failureNotice(change, error))
        throw error
      }
    },

    addTask: (title) => get().submit(addition([api.newTask(title)])),
    updateTask: (task, patch) => get().submit(edit([task], patch)),
    deleteTask: (task) => get().submit(removal([task])),
    markAll: (completed) =>
      get().submit(edit(selectTasks(get()), { completed })),
    clearCompleted: () =>
      get().submit(
        removal(selectTasks(get()).filter((task) => task.completed)),
      ),
  })
