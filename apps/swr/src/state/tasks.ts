import {
  addition,
  type Change,
  edit,
  failureNotice,
  removal,
  type Task,
  type TaskPatch,
  tasksWithPending,
} from '@state-lab/domain'
import { useSWRConfig } from 'swr'
import { useApi, useStore } from './store.ts'
import { holdUpdates, TASKS_KEY } from './sync.ts'

export function useTaskActions() {
  const api = useApi()
  const { cache, mutate } = useSWRConfig()

  /** Shows a change at once and sends it. It rejects if the change fails. */
  async function submit(change: Change) {
    const { changeSent, changeSaved, notify } = useStore.getState()
    useStore.setState(({ pending }) => ({ pending: [...pending, change] }))
    changeSent(change)
    const saving = holdUpdates(mutate, api.send(change))
    try {
      // A mutation would make SWR discard the first load.
      if (!cache.get(TASKS_KEY)?.data) await saving
      else {
        await mutate<Task[], void>(TASKS_KEY, saving, {
          // The second argument has the earlier unanswered changes in it.
          optimisticData: (_saved, shown = []) =>
            tasksWithPending(shown, [change]),
          rollbackOnError: true,
          // Of overlapping mutations, SWR would keep only the newest one's result.
          populateCache: false,
          revalidate: false,
        })
      }
      changeSaved(change)
    } catch (error) {
      notify(failureNotice(change, error))
      throw error
    } finally {
      useStore.setState(({ pending }) => ({
        pending: pending.filter((other) => other !== change),
      }))
    }
  }

  return {
    submit,
    addTask: (title: string) => submit(addition([api.newTask(title)])),
    updateTask: (task: Task, patch: TaskPatch) => submit(edit([task], patch)),
    deleteTask: (task: Task) => submit(removal([task])),
    markAll: (tasks: Task[], completed: boolean) =>
      submit(edit(tasks, { completed })),
    clearCompleted: (tasks: Task[]) =>
      submit(removal(tasks.filter((task) => task.completed))),
  }
}
