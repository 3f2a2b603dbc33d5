import type { TaskApi } from '@state-lab/api'
import { type LoadState, reasonOf, type TasksById, tasksById, withDelta } from '@state-lab/domain'
import { createRequiredContext } from '@state-lab/ui'
import { type ReactNode, useMemo } from 'react'
import useSWR, { SWRConfig, type SWRConfiguration, useSWRConfig } from 'swr'
import useSWRSubscription, { type SWRSubscriptionOptions } from 'swr/subscription'

const TASKS_KEY = 'tasks'

const NO_TASKS = tasksById([])

const [OnlineContext, useOnline] = createRequiredContext<boolean>('Online')
export { useOnline }

/** What the server has said. Unanswered changes are never written to the cache. */
export const useConfirmed = () => useSWR<TasksById>(TASKS_KEY).data ?? NO_TASKS

function loadStateOf(loaded: boolean, isLoading: boolean, error: unknown): LoadState {
  // Data comes first, so a failed revalidation leaves the list on screen.
  if (loaded) return { status: 'ready' }
  return isLoading || !error ? { status: 'loading' } : { status: 'failed', reason: reasonOf(error) }
}

export function useLoad() {
  const { data, isLoading, error, mutate } = useSWR<TasksById, unknown>(TASKS_KEY)
  return { load: loadStateOf(data !== undefined, isLoading, error), loadTasks: () => mutate() }
}

export function SyncProvider({ api, children }: { api: TaskApi; children: ReactNode }) {
  const config = useMemo(
    (): SWRConfiguration<TasksById> => ({
      fetcher: async () => tasksById(await api.load()),
      // The default deep comparison does not look inside a `Map`, and finds any two equal.
      compare: Object.is,
      // Mounting one more reader is no reason to fetch. Focus and reconnection still are.
      revalidateIfStale: false,
      shouldRetryOnError: false,
    }),
    [api],
  )

  const { mutate } = useSWRConfig()
  const { data: online = true } = useSWRSubscription(
    'connection',
    (_key, { next }: SWRSubscriptionOptions<boolean>) =>
      api.subscribe({
        onDelta: (delta) =>
          void mutate<TasksById>(
            TASKS_KEY,
            (confirmed) => confirmed && withDelta(confirmed, delta),
            {
              revalidate: false,
            },
          ),
        onSnapshot: (tasks) => void mutate(TASKS_KEY, tasksById(tasks), { revalidate: false }),
        onConnection: (online) => next(null, online),
      }),
  )

  return (
    <SWRConfig value={config}>
      <OnlineContext value={online}>{children}</OnlineContext>
    </SWRConfig>
  )
}
