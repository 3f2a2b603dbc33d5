import type { TaskApi } from '@state-lab/api'
import {
  listWithDelta,
  type LoadState,
  reasonOf,
  type Task,
} from '@state-lab/domain'
import type { FirstLoad } from '@state-lab/next'
import type { AppStore, SliceCreator, State } from './store.ts'

export type SyncSlice = {
  load: LoadState
  online: boolean
  loadTasks: () => Promise<void>
}

const loaded = (tasks: Task[]): Partial<State> => ({
  confirmed: tasks,
  load: { status: 'ready' },
})

export const firstState = (first: FirstLoad): Partial<State> =>
  first.status === 'ready' ? loaded(first.list.tasks) : { load: first }

export const createSyncSlice =
  (api: TaskApi): SliceCreator<SyncSlice> =>
  (set) => ({
    load: { status: 'loading' },
    online: true,

    async loadTasks() {
      set({ load: { status: 'loading' } }, false, 'sync/load')
      try {
        set(loaded(await api.load()), false, 'sync/loaded')
      } catch (error) {
        set(
          { load: { status: 'failed', reason: reasonOf(error) } },
          false,
          'sync/failed',
        )
      }
    },
  })

/** Follows the server. No component is involved. */
export function syncWithServer(store: AppStore, api: TaskApi) {
  return api.subscribe({
    onDelta: (delta) =>
      store.setState(
        ({ confirmed }) => ({ confirmed: listWithDelta(confirmed, delta) }),
        false,
        'sync/delta',
      ),
    onSnapshot: (tasks) =>
      store.setState(loaded(tasks), false, 'sync/snapshot'),
    onConnection: (online) =>
      store.setState({ online }, false, 'sync/connection'),
  })
}
