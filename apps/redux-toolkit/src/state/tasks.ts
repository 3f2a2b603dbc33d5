import { createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import type { TaskApi } from '@state-lab/api'
import { addition, type Change, edit, removal, type Task, type TaskPatch } from '@state-lab/domain'
import { selectTasks } from './derived.ts'
import type { AppThunk } from './store.ts'

type TasksState = {
  /** This page's unanswered changes, oldest first. */
  pending: Change[]
}

const initialState: TasksState = { pending: [] }

/** Dispatches `pending`, then `fulfilled` or `rejected`, each with the change as `meta.arg`. */
export const submit = createAsyncThunk<void, Change, { extra: TaskApi }>(
  'tasks/submit',
  (change, { extra: api }) => api.send(change),
)

export const tasksSlice = createSlice({
  name: 'tasks',
  initialState,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(submit.pending, (state, { meta }) => {
        state.pending.push(meta.arg)
      })
      // On success `confirmed` already has the result. On failure, this is the whole rollback.
      .addMatcher(submit.settled, (state, { meta }) => {
        state.pending = state.pending.filter(({ id }) => id !== meta.arg.id)
      }),
})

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
