import { computed, createModel, signal } from '@preact/signals-react'
import type { TaskApi } from '@state-lab/api'
import {
  addition,
  type Change,
  edit,
  failureNotice,
  type Notice,
  removal,
  type Task,
  type TaskPatch,
  tasksById,
  tasksWithPending,
  undoNotice,
} from '@state-lab/domain'
import type { NoticesModel } from './notices.ts'

export const TasksModel = createModel(
  (api: TaskApi, notices: InstanceType<typeof NoticesModel>) => {
    // What the server has said. Only the sync model writes it.
    const confirmed = signal(tasksById([]))
    // This page's unanswered changes, oldest first.
    const pending = signal<readonly Change[]>([])
    const all = computed(() => tasksWithPending(confirmed.value.values(), pending.value))

    async function submit(change: Change) {
      pending.value = [...pending.value, change]
      if (change.type === 'remove') notices.notify(undoNotice(change))
      try {
        await api.send(change)
      } catch (error) {
        notices.notify(failureNotice(change, error))
      }
      // On success `confirmed` already has the result. On failure, this is the whole rollback.
      pending.value = pending.value.filter((other) => other !== change)
    }

    return {
      confirmed,
      pending,
      all,
      addTask: (title: string) => submit(addition([api.newTask(title)])),
      updateTask: (task: Task, patch: TaskPatch) => submit(edit([task], patch)),
      deleteTask: (task: Task) => submit(removal([task])),
      markAll: (completed: boolean) => submit(edit(all.value, { completed })),
      clearCompleted: () => submit(removal(all.value.filter((task) => task.completed))),
      acceptNotice: (notice: Notice) => {
        notices.dismissNotice(notice.id)
        return submit(notice.offer)
      },
    }
  },
)
