import {
  createAction,
  createAsyncThunk,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import type { TaskApi } from '@state-lab/api'
import {
  type Delta,
  type LoadState,
  reasonOf,
  type Task,
} from '@state-lab/domain'
import type { AppStore } from './store.ts'

export const snapshotReceived = createAction<Task[]>('sync/snapshotReceived')
export const deltaReceived = createAction<Delta>('sync/deltaReceived')

export const loadTasks = createAsyncThunk<void, void, { extra: TaskApi }>(
  'sync/load',
  async (_, { dispatch, extra: api }) => {
    // The first list is the same event as the one that a restarted server sends.
    dispatch(snapshotReceived(await api.load()))
  },
)

type SyncState = { load: LoadState; online: boolean }

const initialState: SyncState = { load: { status: 'loading' }, online: true }

export const syncSlice = createSlice({
  name: 'sync',
  initialState,
  reducers: {
    connectionChanged(state, { payload: online }: PayloadAction<boolean>) {
      state.online = online
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(loadTasks.pending, (state) => {
        state.load = { status: 'loading' }
      })
      .addCase(snapshotReceived, (state) => {
        state.load = { status: 'ready' }
      })
      .addCase(loadTasks.rejected, (state, { error }) => {
        state.load = { status: 'failed', reason: reasonOf(error) }
      }),
  selectors: {
    selectLoad: (state) => state.load,
    selectOnline: (state) => state.online,
  },
})

const { connectionChanged } = syncSlice.actions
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
