import {
  addition,
  type Change,
  type Delta,
  edit,
  type LoadState,
  type Notice,
  removal,
  type Task,
  type TaskPatch,
  type TasksById,
  tasksById,
  withDelta,
} from '@state-lab/domain'
import { useApi, useTasksDispatch } from './contexts.ts'
import { type NoticesEvent, noticesReducer } from './notices.ts'
import type { SyncEvent } from './sync.ts'

type State = {
  /** The tasks as the server last described them. */
  confirmed: TasksById
  /** This page's unanswered changes, oldest first. */
  pending: readonly Change[]
  load: LoadState
  online: boolean
  notices: readonly Notice[]
}

/** What the context holds: the state, and the tasks as the user sees them. */
export type Tasks = State & { tasks: Task[] }

export const initialState: State = {
  confirmed: new Map(),
  pending: [],
  load: { status: 'loading' },
  online: true,
  notices: [],
}

export type TasksEvent =
  | { type: 'sent'; change: Change }
  | { type: 'saved'; change: Change; result: Delta }
  | { type: 'failed'; change: Change; error: unknown }
  | SyncEvent
  | NoticesEvent

export function tasksReducer(previous: State, event: TasksEvent): State {
  const state = {
    ...previous,
    notices: noticesReducer(previous.notices, event),
  }
  switch (event.type) {
    case 'sent':
      return { ...state, pending: [...state.pending, event.change] }
    case 'saved':
      return {
        ...state,
        confirmed: withDelta(state.confirmed, event.result),
        pending: state.pending.filter((other) => other !== event.change),
      }
    // Dropping the change is the whole rollback.
    case 'failed':
      return {
        ...state,
        pending: state.pending.filter((other) => other !== event.change),
      }
    case 'changedOnServer':
      return { ...state, confirmed: withDelta(state.confirmed, event.delta) }
    case 'loaded':
      return {
        ...state,
        confirmed: tasksById(event.tasks),
        load: { status: 'ready' },
      }
    case 'loadFailed':
      return { ...state, load: { status: 'failed', reason: event.reason } }
    case 'loadRetried':
      return { ...state, load: { status: 'loading' } }
    case 'connectionChanged':
      return { ...state, online: event.online }
    default:
      return state
  }
}

/** It reads only contexts that never change, so it causes no render. */
export function useTaskActions() {
  const api = useApi()
  const dispatch = useTasksDispatch()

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
}
