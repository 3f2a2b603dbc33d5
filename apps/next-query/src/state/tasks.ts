import {
  addition,
  type Change,
  edit,
  failureNotice,
  removal,
  type Task,
  type TaskPatch,
} from '@state-lab/domain'
import { useHydrated } from '@state-lab/ui'
import { useMutation, useMutationState } from '@tanstack/react-query'
import { useApi, useStore } from './store.ts'
import { updateCache } from './sync.ts'

/** A mutation under this key takes a `Change`, which shows while it is pending. */
const CHANGE_KEY = ['tasks', 'change']

// The cache holds only what is saved. A change shows while its mutation is
// pending, so a failure needs no rollback of its own.
export function useSendChange() {
  const api = useApi()
  const changeSent = useStore((state) => state.changeSent)
  const changeSaved = useStore((state) => state.changeSaved)
  const notify = useStore((state) => state.notify)
  return useMutation({
    mutationKey: CHANGE_KEY,
    mutationFn: (change: Change) => api.send(change),
    onMutate: (change) => changeSent(change),
    onSuccess(saved, change, _onMutateResult, { client }) {
      updateCache(client, api, saved)
      changeSaved(change)
    },
    onError: (error, change) => notify(failureNotice(change, error)),
  })
}

const NO_CHANGES: Change[] = []

/** This page's unanswered changes, oldest first, whoever made them. */
export function usePending() {
  const pending = useMutationState({
    filters: { mutationKey: CHANGE_KEY, status: 'pending' },
    // A mutation key does not carry the type of its variables.
    select: (mutation) => mutation.state.variables as Change,
  })
  // The server's HTML has none.
  return useHydrated() ? pending : NO_CHANGES
}

export function useTaskActions() {
  const api = useApi()
  // Unlike `mutate`, this returns a promise, which rejects if the write fails.
  const { mutateAsync: submit } = useSendChange()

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
