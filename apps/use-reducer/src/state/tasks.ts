import type { TaskApi } from '@state-lab/api'
import {
  addition,
  type Change,
  type Delta,
  edit,
  type Notice,
  removal,
  type Task,
  type TaskPatch,
  type TasksById,
  tasksById,
  tasksWithPending,
  withDelta,
} from '@state-lab/domain'
import { useMemo, useReducer } from 'react'
import { type NoticesEvent, noticesReducer } from './notices.ts'

type Tasks = {
  /** The tasks as the server last described them. */
  confirmed: TasksById
  /** This page's unanswered changes, oldest first. */
  pending: readonly Change[]
}

export type TasksEvent =
  | { type: 'sent'; change: Change }
  | { type: 'saved'; change: Change; result: Delta }
  | { type: 'failed'; change: Change; error: unknown }
  | { type: 'delta'; delta: Delta }
  | { type: 'snapshot'; tasks: Task[] }
  | NoticesEvent

function tasksReducer(state: Tasks, event: TasksEvent): Tasks {
  const { confirmed, pending } = state
  switch (event.type) {
    case 'sent':
      return { confirmed, pending: [...pending, event.change] }
    case 'saved':
      return {
        confirmed: withDelta(confirmed, event.result),
        pending: pending.filter((other) => other !== event.change),
      }
    // Dropping the change is the whole rollback.
    case 'failed':
      return {
        confirmed,
        pending: pending.filter((other) => other !== event.change),
      }
    case 'delta':
      return { confirmed: withDelta(confirmed, event.delta), pending }
    case 'snapshot':
      return { confirmed: tasksById(event.tasks), pending }
    default:
      return state
  }
}

type State = { tasks: Tasks; notices: readonly Notice[] }

const reducer = (state: State, event: TasksEvent): State => ({
  tasks: tasksReducer(state.tasks, event),
  notices: noticesReducer(state.notices, event),
})

export type List = ReturnType<typeof useTasks>['list']
export type TaskActions = ReturnType<typeof useTasks>['actions']

export function useTasks(api: TaskApi) {
  const [{ tasks, notices }, dispatch] = useReducer(reducer, {
    tasks: { confirmed: new Map(), pending: [] },
    notices: [],
  })
  const list = useMemo(
    () => ({
      ...tasks,
      tasks: tasksWithPending(tasks.confirmed.values(), tasks.pending),
    }),
    [tasks],
  )

  // Actions take the tasks they need as arguments. Closing over them would
  // defeat every `memo`.
  const actions = useMemo(() => {
    /** Shows a change at once and sends it. It rejects if the change fails. */
    async function submit(change: Change) {
      dispatch({ type: 'sent', change })
      try {
        dispatch({ type: 'saved', change, result: await api.send(change) })
      } catch (error) {
        dispatch({ type: 'failed', change, error })
        throw error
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
  }, [api])

  return { list, notices, actions, dispatch }
}
