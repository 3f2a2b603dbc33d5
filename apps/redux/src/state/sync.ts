import type { TaskApi } from '@state-lab/api'
import { type Delta, type LoadState, reasonOf, type Task } from '@state-lab/domain'
import type { AppAction, AppStore, AppThunk, State } from './store.ts'

type SyncState = {
  /** What the server has said. */
  confirmed: Readonly<Record<string, Task>>
  load: LoadState
  online: boolean
}

// A plain object rather than a `Map`: Redux state should survive being turned into JSON.
const byId = (tasks: Task[]) => Object.fromEntries(tasks.map((task) => [task.id, task]))

const initialState: SyncState = {
  confirmed: {},
  load: { status: 'loading' },
  online: true,
}

export type SyncAction =
  | { type: 'sync/snapshotReceived'; tasks: Task[] }
  | { type: 'sync/deltaReceived'; delta: Delta }
  | { type: 'sync/connectionChanged'; online: boolean }
  | { type: 'sync/loadStarted' }
  | { type: 'sync/loadFailed'; reason: string }

export const loadTasks = (): AppThunk => async (dispatch, _getState, api) => {
  dispatch({ type: 'sync/loadStarted' })
  try {
    dispatch({ type: 'sync/snapshotReceived', tasks: await api.load() })
  } catch (error) {
    dispatch({ type: 'sync/loadFailed', reason: reasonOf(error) })
  }
}

export function syncReducer(state = initialState, action: AppAction): SyncState {
  switch (action.type) {
    case 'sync/snapshotReceived':
      return { ...state, confirmed: byId(action.tasks), load: { status: 'ready' } }
    case 'sync/deltaReceived': {
      const confirmed = { ...state.confirmed, ...byId(action.delta.tasks) }
      for (const id of action.delta.removed) delete confirmed[id]
      return { ...state, confirmed }
    }
    case 'sync/connectionChanged':
      return { ...state, online: action.online }
    case 'sync/loadStarted':
      return { ...state, load: { status: 'loading' } }
    case 'sync/loadFailed':
      return { ...state, load: { status: 'failed', reason: action.reason } }
    default:
      return state
  }
}

export const selectLoad = (state: State) => state.sync.load
export const selectOnline = (state: State) => state.sync.online

/** Loads the tasks and follows the server, through the store's `dispatch` instead of the hook. */
export function syncWithServer({ dispatch }: AppStore, api: TaskApi) {
  void dispatch(loadTasks())
  return api.subscribe({
    onDelta: (delta) => dispatch({ type: 'sync/deltaReceived', delta }),
    onSnapshot: (tasks) => dispatch({ type: 'sync/snapshotReceived', tasks }),
    onConnection: (online) => dispatch({ type: 'sync/connectionChanged', online }),
  })
}
