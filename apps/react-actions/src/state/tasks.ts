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
  withDelta,
} from '@state-lab/domain'
import { startTransition } from 'react'
import { useApi, useShowChange, useTasksDispatch } from './contexts.ts'
import { type NoticesEvent, noticesReducer } from './notices.ts'
import { type Load, requestTasks, type SyncEvent } from './sync.ts'

type State = {
  /** The tasks as the server last described them. */
  confirmed: TasksById
  /** The request to wait for, until the tasks are here. */
  load: Load | undefined
  online: boolean
  notices: readonly Notice[]
}

/** What the context holds: the state, with the optimistic changes on top. */
export type Tasks = State & { pending: readonly Change[]; tasks: Task[] }

export const initialState = (api: TaskApi): State => ({
  confirmed: new Map(),
  load: requestTasks(api),
  online: true,
  notices: [],
})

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
    case 'saved':
      return { ...state, confirmed: withDelta(state.confirmed, event.result) }
    case 'changedOnServer':
      return { ...state, confirmed: withDelta(state.confirmed, event.delta) }
    case 'loaded':
      return { ...state, confirmed: tasksById(event.tasks), load: undefined }
    case 'loadRetried':
      return { ...state, load: event.load }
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
  const showChange = useShowChange()

  async function save(change: Change) {
    dispatch({ type: 'sent', change })
    try {
      dispatch({ type: 'saved', change, result: await api.send(change) })
    } catch (error) {
      dispatch({ type: 'failed', change, error })
      throw error
    }
  }

  /** Shows a change at once and sends it. It rejects if the change fails. */
  function submit(change: Change) {
    // Outside the action, where its Undo notice would wait for the reply.
    const saving = save(change)
    startTransition(async () => {
      showChange(change)
      // When the action ends, React drops the change. That is the rollback.
      await Promise.allSettled([saving])
    })
    return saving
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
