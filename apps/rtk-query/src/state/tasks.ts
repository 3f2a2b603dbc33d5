import { createSlice, isAnyOf } from '@reduxjs/toolkit'
import { addition, type Change, edit, removal, type Task, type TaskPatch } from '@state-lab/domain'
import { selectTasks } from './derived.ts'
import type { AppThunk } from './store.ts'
import { serverApi } from './sync.ts'

type TasksState = {
  /** This page's unanswered changes, oldest first. */
  pending: Change[]
}

const initialState: TasksState = { pending: [] }

export const { sendChange } = serverApi.injectEndpoints({
  endpoints: (build) => ({
    // No tags to invalidate: the reply reaches the cache as a streamed update.
    sendChange: build.mutation<null, Change>({ query: (change) => (api) => api.send(change) }),
  }),
}).endpoints

// Nothing reads a mutation's result, and a tracked one would stay in the store until reset.
export const submit = (change: Change) => sendChange.initiate(change, { track: false })

// The cache does not keep a mutation's argument, so this slice collects it from the actions.
export const tasksSlice = createSlice({
  name: 'tasks',
  initialState,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addMatcher(sendChange.matchPending, (state, { meta }) => {
        state.pending.push(meta.arg.originalArgs)
      })
      // On success the cache already has the result. On failure, this is the whole rollback.
      .addMatcher(
        isAnyOf(sendChange.matchFulfilled, sendChange.matchRejected),
        (state, { meta }) => {
          state.pending = state.pending.filter(({ id }) => id !== meta.arg.originalArgs.id)
        },
      ),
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
