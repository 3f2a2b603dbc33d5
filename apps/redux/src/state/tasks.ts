import {
  addition,
  type Change,
  edit,
  failureNotice,
  type Notice,
  removal,
  type Task,
  type TaskPatch,
  undoNotice,
} from '@state-lab/domain'
import { selectTasks } from './derived.ts'
import { dismissNotice, notify } from './notices.ts'
import type { AppAction, AppThunk } from './store.ts'

type TasksState = {
  /** This page's unanswered changes, oldest first. */
  pending: readonly Change[]
}

const initialState: TasksState = { pending: [] }

export type TasksAction = { type: 'tasks/submitted' | 'tasks/settled'; change: Change }

const submit =
  (change: Change): AppThunk =>
  async (dispatch, _getState, api) => {
    dispatch({ type: 'tasks/submitted', change })
    if (change.type === 'remove') dispatch(notify(undoNotice(change)))
    try {
      await api.send(change)
    } catch (error) {
      dispatch(notify(failureNotice(change, error)))
    }
    dispatch({ type: 'tasks/settled', change })
  }

export function tasksReducer(state = initialState, action: AppAction): TasksState {
  switch (action.type) {
    case 'tasks/submitted':
      return { ...state, pending: [...state.pending, action.change] }
    // On success `confirmed` already has the result. On failure, this is the whole rollback.
    case 'tasks/settled':
      return { ...state, pending: state.pending.filter(({ id }) => id !== action.change.id) }
    default:
      return state
  }
}

export const addTask =
  (title: string): AppThunk =>
  (dispatch, _getState, api) =>
    dispatch(submit(addition([api.newTask(title)])))

export const updateTask = (task: Task, patch: TaskPatch) => submit(edit([task], patch))

export const deleteTask = (task: Task) => submit(removal([task]))

export const markAll =
  (completed: boolean): AppThunk =>
  (dispatch, getState) =>
    dispatch(submit(edit(selectTasks(getState()), { completed })))

export const clearCompleted = (): AppThunk => (dispatch, getState) =>
  dispatch(submit(removal(selectTasks(getState()).filter((task) => task.completed))))

export const acceptNotice =
  (notice: Notice): AppThunk =>
  (dispatch) => {
    dispatch(dismissNotice(notice.id))
    return dispatch(submit(notice.offer))
  }
