import type { TaskApi } from '@state-lab/api'
import { type LoadState, reasonOf, tasksById, withDelta } from '@state-lab/domain'
import { type QueryClient, queryOptions, useQuery } from '@tanstack/react-query'
import { useApi, useStore } from './store.ts'

/** What the server has said. Unanswered changes are never written here. */
export const tasksQuery = (api: TaskApi) =>
  queryOptions({
    queryKey: ['tasks'],
    queryFn: async () => tasksById(await api.load()),
    // Mounting one more reader is no reason to fetch. Focus and reconnection still are.
    refetchOnMount: false,
    retryOnMount: false,
  })

function loadStateOf(loaded: boolean, error: Error | null): LoadState {
  // Data comes first, so a failed refetch leaves the list on screen.
  if (loaded) return { status: 'ready' }
  return error ? { status: 'failed', reason: reasonOf(error) } : { status: 'loading' }
}

export function useLoad() {
  const {
    data: loaded = false,
    error,
    refetch,
  } = useQuery({ ...tasksQuery(useApi()), select: () => true })
  return { load: loadStateOf(loaded, error), loadTasks: refetch }
}

/** Follows the server by writing to the cache, which costs no request, unlike invalidating it. */
export function syncWithServer(queryClient: QueryClient, api: TaskApi) {
  const { queryKey } = tasksQuery(api)
  return api.subscribe({
    onDelta: (delta) =>
      queryClient.setQueryData(queryKey, (confirmed) => confirmed && withDelta(confirmed, delta)),
    onSnapshot: (tasks) => queryClient.setQueryData(queryKey, tasksById(tasks)),
    onConnection: (online) => useStore.setState({ online }, false, 'sync/connection'),
  })
}
