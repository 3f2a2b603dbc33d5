import {
  createAsyncThunk,
  createEntityAdapter,
  createSelector,
  createSlice,
  isAnyOf,
  isFulfilled,
  isPending,
  isRejected,
} from '@reduxjs/toolkit'
import type { TaskApi } from '@state-lab/api'
import {
  addition,
  type Addition,
  type Change,
  edit,
  type Edit,
  removal,
  type Removal,
  type Task,
  tasksWithPending,
} from '@state-lab/domain'
import type { AppDispatch, State } from './store.ts'
import { deltaReceived, snapshotReceived } from './sync.ts'

const createAppAsyncThunk = createAsyncThunk.withTypes<{ extra: TaskApi }>()

// To learn how a write ended, `await dispatch(addTasks(change)).unwrap()`.
export const addTasks = createAppAsyncThunk(
  'tasks/add',
  (change: Addition, { extra: api }) => api.send(change),
)

export const updateTasks = createAppAsyncThunk(
  'tasks/update',
  (change: Edit, { extra: api }) => api.send(change),
)

export const deleteTasks = createAppAsyncThunk(
  'tasks/delete',
  (change: Removal, { extra: api }) => api.send(change),
)

const writes = [addTasks, updateTasks, deleteTasks] as const
export const writeSent = isPending(...writes)
export const writeSaved = isFulfilled(...writes)
export const writeFailed = isRejected(...writes)

/** The entities are the tasks as the server last described them. */
const adapter = createEntityAdapter<Task>()

export const tasksSlice = createSlice({
  name: 'tasks',
  initialState: adapter.getInitialState({
    /** This page's unanswered changes, oldest first. */
    pending: [] as Change[],
  }),
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(snapshotReceived, (state, { payload: tasks }) => {
        adapter.setAll(state, tasks)
      })
      .addMatcher(writeSent, (state, { meta }) => {
        state.pending.push(meta.arg)
      })
      .addMatcher(isAnyOf(writeSaved, deltaReceived), (state, { payload }) => {
        adapter.setMany(state, payload.tasks)
        adapter.removeMany(state, payload.removed)
      })
      // After a failure, this is the whole rollback.
      .addMatcher(isAnyOf(writeSaved, writeFailed), (state, { meta }) => {
        state.pending = state.pending.filter(({ id }) => id !== meta.arg.id)
      })
  },
  selectors: { selectPending: (state) => state.pending },
})

export const { selectPending } = tasksSlice.selectors

const { selectAll, selectById } = adapter.getSelectors(
  (state: State) => state.tasks,
)
export const selectConfirmedById = selectById

/** What the user sees: the confirmed tasks, with the pending changes on top. */
export const selectTasks = createSelector(
  [selectAll, selectPending],
  tasksWithPending,
)

// These need the API client or the state to describe their change.

export const addTask =
  (title: string) =>
  (dispatch: AppDispatch, _getState: () => State, api: TaskApi) =>
    dispatch(addTasks(addition([api.newTask(title)])))

export const markAll =
  (completed: boolean) => (dispatch: AppDispatch, getState: () => State) =>
    dispatch(updateTasks(edit(selectTasks(getState()), { completed })))

export const clearCompleted =
  () => (dispatch: AppDispatch, getState: () => State) => {
    const completed = selectTasks(getState()).filter((task) => task.completed)
    return dispatch(deleteTasks(removal(completed)))
  }

/** Makes a change that is already described, as Undo and Retry do. */
export const submit = (change: Change) => (dispatch: AppDispatch) => {
  if (change.type === 'add') return dispatch(addTasks(change))
  if (change.type === 'update') return dispatch(updateTasks(change))
  return dispatch(deleteTasks(change))
}
