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
  tasksWithPending,
  taskWithPending,
  undoNotice,
} from '@state-lab/domain'
import { atom, selector, selectorFamily, useRecoilCallback, useRecoilValue } from 'recoil'
import { useNoticeActions } from './notices.ts'
import { apiState, keepLatest } from './store.ts'
import { confirmedState } from './sync.ts'

/** This page's unanswered changes, oldest first. */
export const pendingState = atom<readonly Change[]>({ key: 'pending', default: [] })

export const tasksState = selector({
  key: 'tasks',
  get: ({ get }) => tasksWithPending(get(confirmedState).values(), get(pendingState)),
  ...keepLatest,
})

// A selector per task, so only a new value renders. Recoil has no way to free one again.
export const taskState = selectorFamily({
  key: 'task',
  get:
    (id: string) =>
    ({ get }) =>
      taskWithPending(id, get(confirmedState).get(id), get(pendingState)),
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

export function useTaskActions() {
  const api = useRecoilValue(apiState)
  const { notify, dismissNotice } = useNoticeActions()
  // A snapshot reads state without subscribing to it.
  const getTasks = useRecoilCallback(
    ({ snapshot }) =>
      () =>
        snapshot.getLoadable(tasksState).getValue(),
  )

  const submit = useRecoilCallback(({ set }) => async (change: Change) => {
    set(pendingState, (pending) => [...pending, change])
    if (change.type === 'remove') notify(undoNotice(change))
    try {
      await api.send(change)
    } catch (error) {
      notify(failureNotice(change, error))
    }
    // On success `confirmed` already has the result. On failure, this is the whole rollback.
    set(pendingState, (pending) => pending.filter((other) => other !== change))
  })

  return {
    addTask: (title: string) => submit(addition([api.newTask(title)])),
    updateTask: (task: Task, patch: TaskPatch) => submit(edit([task], patch)),
    deleteTask: (task: Task) => submit(removal([task])),
    markAll: (completed: boolean) => submit(edit(getTasks(), { completed })),
    clearCompleted: () => submit(removal(getTasks().filter((task) => task.completed))),
    acceptNotice: (notice: Notice) => {
      dismissNotice(notice.id)
      return submit(notice.offer)
    },
  }
}
