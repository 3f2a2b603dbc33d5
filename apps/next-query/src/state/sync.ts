import type { TaskApi } from '@state-lab/api'
import {
  type Delta,
  listWithDelta,
  type LoadState,
  reasonOf,
  type Task,
} from '@state-lab/domain'
import { type QueryClient, queryOptions, useQuery } from '@tanstack/react-query'
import { createContext } from 'react'
import { TASKS_KEY } from './keys.ts'
import { type AppStore, useApi } from './store.ts'

/** What the server has said. Unanswered changes are never written here. */
export const tasksQuery = (api: TaskApi) =>
  queryOptions({
    queryKey: TASKS_KEY,
    queryFn: api.load,
    // The live connection keeps it fresh, so focus does not fetch it again.
    staleTime: Infinity,
    // Dropped on another page, it would miss updates, and Back would bring an old list.
    gcTime: Infinity,
    refetchOnReconnect: 'always',
  })

/** The tasks that are in the server's HTML. They never change. */
export const ServedContext = createContext<Task[]>([])

function loadStateOf(isPending: boolean, error: Error | null): LoadState {
  if (isPending) return { status: 'loading' }
  return error
    ? { status: 'failed', reason: reasonOf(error) }
    : { status: 'ready' }
}

/** A hook renders only for the fields that are read, and `data` is not among these. */
export function useLoad() {
  const { isPending, isLoadingError, error, refetch } = useQuery(
    tasksQuery(useApi()),
  )
  // A failed refetch also sets `error`, but it leaves the list on screen.
  return {
    load: loadStateOf(isPending, isLoadingError ? error : null),
    loadTasks: refetch,
  }
}

/** Writes what changed on the server to the cache, which costs no request. */
export function updateCache(client: QueryClient, api: TaskApi, delta: Delta) {
  client.setQueryData(
    tasksQuery(api).queryKey,
    (tasks) => tasks && listWithDelta(tasks, delta),
  )
  invalidateRelated(client)
}

/** Any other query about tasks, such as `['tasks', id]`, is fetched again. */
function invalidateRelated(client: QueryClient) {
  void client.invalidateQueries({
    queryKey: TASKS_KEY,
    predicate: ({ queryKey }) => queryKey.length > 1,
  })
}

export const syncWithServer = (
  client: QueryClient,
  store: AppStore,
  api: TaskApi,
) =>
  api.subscribe({
    onDelta: (delta) => updateCache(client, api, delta),
    onSnapshot(tasks) {
      client.setQueryData(tasksQuery(api).queryKey, tasks)
      invalidateRelated(client)
    },
    onConnection: (online) => store.setState({ online }),
  })
