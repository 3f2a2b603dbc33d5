import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import {
  createApi,
  fetchBaseQuery,
  type TagDescription,
} from '@reduxjs/toolkit/query/react'
import type { TaskApi } from '@state-lab/api'
import {
  type Delta,
  type LoadState,
  reasonOf,
  type Task,
} from '@state-lab/domain'

/** By id, so that a patch still finds its task when others come and go. */
export type Tasks = Record<string, Task>

const byId = (tasks: Task[]): Tasks =>
  Object.fromEntries(tasks.map((task) => [task.id, task]))

export function applyDelta(draft: Tasks, { tasks, removed }: Delta) {
  for (const task of tasks) draft[task.id] = task
  for (const id of removed) delete draft[id]
}

/** The tags that a query for one task provides. The list has a tag of its own. */
export const tagsOf = ({ tasks, removed }: Delta) =>
  [...tasks.map(({ id }) => id), ...removed].map((id) => ({
    type: 'Task' as const,
    id,
  }))

/** The store's thunk argument, which RTK Query hands over untyped. */
export const apiIn = (extra: unknown) => extra as TaskApi

/** A `queryFn` returns its error, and does not throw it. */
export const resultOf = <Data>(request: Promise<Data>) =>
  request.then(
    (data) => ({ data }),
    (error: unknown) => ({
      error: { status: 'CUSTOM_ERROR' as const, error: reasonOf(error) },
    }),
  )

export const reasonIn = (error: unknown) =>
  reasonOf(error instanceof Object && 'error' in error ? error.error : error)

export const serverApi = createApi({
  reducerPath: 'server',
  // The tasks go through their own client. A new endpoint can be just a URL.
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  tagTypes: ['TaskList', 'Task'],
  refetchOnReconnect: true,
  endpoints: (build) => ({
    getTasks: build.query<Tasks, void>({
      queryFn: (_, { extra }) =>
        resultOf<Tasks>(apiIn(extra).load().then(byId)),
      providesTags: ['TaskList'],
      // This does not await `cacheDataLoaded`, because the reply to a write can
      // bring the list before the query does.
      async onCacheEntryAdded(_, entry) {
        const { dispatch } = entry
        const unsubscribe = apiIn(entry.extra).subscribe({
          onDelta(delta) {
            entry.updateCachedData((draft) => applyDelta(draft, delta))
            dispatch(invalidate(tagsOf(delta)))
          },
          onSnapshot(tasks) {
            dispatch(snapshotReceived(tasks))
            dispatch(invalidate(['Task']))
          },
          onConnection: (online) =>
            dispatch(syncSlice.actions.connectionChanged(online)),
        })
        await entry.cacheEntryRemoved
        unsubscribe()
      },
    }),
  }),
})

export const { useGetTasksQuery } = serverApi

const invalidate = (
  tags: TagDescription<'TaskList' | 'Task'>[],
): PayloadAction<unknown> => serverApi.util.invalidateTags(tags)

// An upsert, unlike an update, also fills an entry that is still loading or has
// failed.
const snapshotReceived = (tasks: Task[]): PayloadAction<unknown> =>
  serverApi.util.upsertQueryEntries([
    { endpointName: 'getTasks', arg: undefined, value: byId(tasks) },
  ])

export const syncSlice = createSlice({
  name: 'sync',
  initialState: { online: true },
  reducers: {
    connectionChanged(state, { payload: online }: PayloadAction<boolean>) {
      state.online = online
    },
  },
  selectors: { selectOnline: (state) => state.online },
})

export const { selectOnline } = syncSlice.selectors

type QueryResult = { data?: unknown; isError: boolean; error?: unknown }

// Leaves the tasks out of the result, so that a change to them does not render the caller.
function loadStateOf({ data, isError, error }: QueryResult): LoadState {
  // Data comes first, so a failed refetch leaves the list on screen.
  if (data) return { status: 'ready' }
  return isError
    ? { status: 'failed', reason: reasonIn(error) }
    : { status: 'loading' }
}

const RETRY_MS = 5000

export function useLoad() {
  // A refetch that failed may have left a rollback uncorrected, so it is repeated.
  const { stale } = serverApi.endpoints.getTasks.useQueryState(undefined, {
    selectFromResult: ({ data, isError }) => ({ stale: isError && !!data }),
  })
  const { refetch, ...load } = useGetTasksQuery(undefined, {
    selectFromResult: loadStateOf,
    pollingInterval: stale ? RETRY_MS : 0,
  })
  return { load, loadTasks: refetch }
}
