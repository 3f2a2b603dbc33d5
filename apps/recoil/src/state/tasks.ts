import {
  addition,
  type Change,
  type Delta,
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
  withNotice,
} from '@state-lab/domain'
import {
  atom,
  selector,
  selectorFamily,
  useRecoilCallback,
  useRecoilValue,
} from 'recoil'
import { noticesState } from './notices.ts'
import { apiState, keepLatest } from './store.ts'
import { confirm, savedIdsState, savedTaskState } from './sync.ts'

/** This page's unanswered changes, oldest first. */
export const pendingState = atom<readonly Change[]>({
  key: 'pending',
  default: [],
})

const savedTasksState = selector({
  key: 'savedTasks',
  get: ({ get }) =>
    get(savedIdsState).flatMap((id) => get(savedTaskState(id)) ?? []),
  ...keepLatest,
})

/** What the screen shows: the server's tasks with those changes laid over. */
export const tasksState = selector({
  key: 'tasks',
  get: ({ get }) => tasksWithPending(get(savedTasksState), get(pendingState)),
  ...keepLatest,
})

/** The same for one task. */
export const taskState = selectorFamily({
  key: 'task',
  get:
    (id: string) =>
    ({ get }) =>
      taskWithPending(id, get(savedTaskState(id)), get(pendingState)),
  ...keepLatest,
})

export const savingState = selectorFamily({
  key: 'saving',
  get:
    (id: string) =>
    ({ get }) =>
      isSaving(id, get(pendingState)),
  ...keepLatest,
})

/** Callbacks read and write state without subscribing to it. */
export function useTaskActions() {
  const api = useRecoilValue(apiState)

  // A callback of its own, because each `set` after an `await` is a separate
  // update, and the sets in one callback are batched.
  const saved = useRecoilCallback(
    (recoil) => (change: Change, result: Delta) => {
      confirm(recoil, result)
      recoil.set(noticesState, (notices) => noticesOnSave(notices, change))
    },
    [],
  )

  /** Shows a change at once and sends it. It rejects if the change fails. */
  const submit = useRecoilCallback(
    ({ set }) =>
      async (change: Change) => {
        set(pendingState, (pending) => [...pending, change])
        set(noticesState, (notices) => noticesOnSend(notices, change))
        try {
          saved(change, await api.send(change))
        } catch (error) {
          const failure = failureNotice(change, error)
          set(noticesState, (notices) => withNotice(notices, failure))
          throw error
        } finally {
          // After a failure, this is the whole rollback.
          set(pendingState, (pending) =>
            pending.filter((other) => other !== change),
          )
        }
      },
    [api, saved],
  )

  const getTasks = useRecoilCallback(
    ({ snapshot }) =>
      () =>
        snapshot.getLoadable(tasksState).getValue(),
    [],
  )

  return {
    submit,
    addTask: (title: string) => submit(addition([api.newTask(title)])),
    updateTask: (task: Task, patch: TaskPatch) => submit(edit([task], patch)),
    deleteTask: (task: Task) => submit(removal([task])),
    markAll: (completed: boolean) => submit(edit(getTasks(), { completed })),
    clearCompleted: () =>
      submit(removal(getTasks().filter((task) => task.completed))),
  }
}
