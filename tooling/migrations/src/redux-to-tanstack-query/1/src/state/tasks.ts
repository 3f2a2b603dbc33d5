import {
  addition,
  type Change,
  edit,
  reasonOf,
  removal,
  type Task,
  type TaskPatch,
} from '@state-lab/domain'
import type { AppAction, AppThunk } from './store.ts'
import { updateCache } from './sync.ts'

type TasksState = {
  /** This page's unanswered changes, oldest first. */
  pending: readonly Change[]
}

const initialState: TasksState = {
  pending: [],
}

export type TasksAction =
  | { type: 'tasks/changeSent' | 'tasks/changeSaved'; change: Change }
  | { type: 'tasks/changeFailed'; change: Change; reason: string }

export function tasksReducer(
  state = initialState,
  action: AppAction,
): TasksState {
  switch (action.type) {
    case 'tasks/changeSent':
      return { ...state, pending: [...state.pending, action.change] }
    // After a failure, this is the whole rollback.
    case 'tasks/changeSaved':
    case 'tasks/changeFailed':
      return {
        ...state,
        pending: state.pending.filter(({ id }) => id !== action.change.id),
      }
    default:
      return state
  }
}

/** Shows a change at once and sends it. It rejects if the change fails. */
export const submit =
  (change: Change): AppThunk =>
  (dispatch, _getState, { api, queryClient }) => {
    dispatch({ type: 'tasks/changeSent', change })
    return api.send(change).then(
      (result) => {
        // The bridge: the cache owns the tasks, so a thunk writes its result there.
        updateCache(queryClient, api, result)
        dispatch({ type: 'tasks/changeSaved', change })
      },
      (error: unknown) => {
        dispatch({
          type: 'tasks/changeFailed',
          change,
          reason: reasonOf(error),
        })
        throw error
      },
    )
  }

export const addTask =
  (title: string): AppThunk =>
  (dispatch, _getState, { api }) =>
    dispatch(submit(addition([api.newTask(title)])))

export const updateTask = (task: Task, patch: TaskPatch) =>
  submit(edit([task], patch))

export const deleteTask = (task: Task) => submit(removal([task]))

// Redux no longer holds the tasks, so these two are given them.
export const markAll = (tasks: Task[], completed: boolean) =>
  submit(edit(tasks, { completed }))

export const clearCompleted = (tasks: Task[]) =>
  submit(removal(tasks.filter((task) => task.completed)))
