import {
  createAsyncThunk,
  createEntityAdapter,
  createSlice,
  type EntityState,
  type PayloadAction,
} from '@reduxjs/toolkit'
import type { TaskApi } from '@state-lab/api'
import { type Delta, type LoadState, reasonOf, type Task } from '@state-lab/domain'
import type { AppStore } from './store.ts'

type SyncState = {
  /** What the server has said. */
  confirmed: EntityState<Task, string>
  load: LoadState
  online: boolean
}

// No `sortComparer`: it would sort on every write, and the order shown depends on the filters.
export const tasksAdapter = createEntityAdapter<Task>()

const initialState: SyncState = {
  confirmed: tasksAdapter.getInitialState(),
  load: { status: 'loading' },
  online: true,
}

export const loadTasks = createAsyncThunk<void, void, { extra: TaskApi }>(
  'sync/load',
  async (_, { dispatch, extra: api }) => {
    dispatch(snapshotReceived(await api.load()))
  },
)

export const syncSlice = createSlice({
  name: 'sync',
  initialState,
  reducers: {
    snapshotReceived(state, { payload: tasks }: PayloadAction<Task[]>) {
      tasksAdapter.setAll(state.confirmed, tasks)
      state.load = { status: 'ready' }
    },
    deltaReceived(state, { payload: delta }: PayloadAction<Delta>) {
      tasksAdapter.setMany(state.confirmed, delta.tasks)
      tasksAdapter.removeMany(state.confirmed, delta.removed)
    },
    connectionChanged(state, { payload: online }: PayloadAction<boolean>) {
      state.online = online
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(loadTasks.pending, (state) => {
        state.load = { status: 'loading' }
      })
      .addCase(loadTasks.rejected, (state, { error }) => {
        state.load = { status: 'failed', reason: reasonOf(error) }
      }),
  selectors: {
    selectLoad: (state) => state.load,
    selectOnline: (state) => state.online,
  },
})

const { snapshotReceived, deltaReceived, connectionChanged } = syncSlice.actions
export const { selectLoad, selectOnline } = syncSlice.selectors

/** Loads the tasks and follows the server, through the store's `dispatch` instead of the hook. */
export function syncWithServer({ dispatch }: AppStore, api: TaskApi) {
  void dispatch(loadTasks())
  return api.subscribe({
    onDelta: (delta) => dispatch(deltaReceived(delta)),
    onSnapshot: (tasks) => dispatch(snapshotReceived(tasks)),
    onConnection: (online) => dispatch(connectionChanged(online)),
  })
}
