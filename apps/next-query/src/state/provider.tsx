// A saved slice needs a new store, so Fast Refresh is told to start over here.
// @refresh reset
'use client'

import { connectApi } from '@state-lab/api'
import { parseFilters, type View } from '@state-lab/domain'
import type { FirstLoad } from '@state-lab/next'
import { OnOtherPages, useHydrated } from '@state-lab/ui'
import {
  type DehydratedState,
  hashKey,
  HydrationBoundary,
  QueryClientProvider,
  useQueryClient,
  useSuspenseQuery,
} from '@tanstack/react-query'
import { useSearchParams } from 'next/navigation'
import {
  lazy,
  type ReactNode,
  Suspense,
  use,
  useEffect,
  useMemo,
  useState,
} from 'react'
import { AppLoading } from '../App.tsx'
import { Notices } from '../components/Notices.tsx'
import { syncFiltersWithUrl } from './filters.ts'
import { TASKS_KEY } from './keys.ts'
import { createPreferencesStore, followOtherTabs } from './preferences.ts'
import {
  ApiContext,
  createAppStore,
  createQueryClient,
  StoresContext,
  useApi,
} from './store.ts'
import { ServedContext, syncWithServer, tasksQuery } from './sync.ts'

// With a plain import, a production build would keep the package's empty stub.
const ReactQueryDevtools =
  process.env.NODE_ENV === 'development'
    ? lazy(() =>
        import('@tanstack/react-query-devtools').then((module) => ({
          default: module.ReactQueryDevtools,
        })),
      )
    : null

type Parent = { children: ReactNode }
type Read = { read: Promise<FirstLoad> }
type Props = Parent &
  Read & { user: string; view: View; state: DehydratedState }

/** A cache for each request on the server, and for all pages in the browser. */
export function StoreProvider({ user, view, read, state, children }: Props) {
  // A layout is given no search params, but a Client Component can read them.
  const filters = parseFilters(useSearchParams().toString())
  const [api] = useState(() => connectApi({ user }))
  // React would throw this away if a child suspended with no boundary between.
  const [queryClient] = useState(createQueryClient)
  const [stores] = useState(() => ({
    app: createAppStore(filters),
    preferences: createPreferencesStore(view),
  }))

  // Effects run only in the browser, so a request leaves nothing behind.
  useEffect(
    () => syncWithServer(queryClient, stores.app, api),
    [queryClient, stores, api],
  )
  useEffect(() => syncFiltersWithUrl(stores.app), [stores])
  useEffect(() => followOtherTabs(stores.preferences), [stores])

  // A list that has followed the server is newer than a refreshed layout's.
  const isLive = queryClient.getQueryData(TASKS_KEY) !== undefined
  const wanted = useMemo(
    () => (isLive ? withoutTasks(state) : state),
    [isLive, state],
  )

  return (
    <QueryClientProvider client={queryClient}>
      <ApiContext value={api}>
        <StoresContext value={stores}>
          <HydrationBoundary state={wanted}>
            <Suspense fallback={<AppLoading />}>
              <WithTasks read={read}>{children}</WithTasks>
              <OnOtherPages>
                <Notices />
              </OnOtherPages>
            </Suspense>
          </HydrationBoundary>
        </StoresContext>
      </ApiContext>
      {ReactQueryDevtools && <ReactQueryDevtools buttonPosition="relative" />}
    </QueryClientProvider>
  )
}

const withoutTasks = (state: DehydratedState) => ({
  ...state,
  queries: state.queries.filter(
    ({ queryHash }) => queryHash !== hashKey(TASKS_KEY),
  ),
})

/** Waits for the server's read, so that the tasks are in the HTML. */
function WithTasks({ read, children }: Parent & Read) {
  const api = useApi()
  const queryClient = useQueryClient()
  const hydrated = useHydrated()
  const first = use(read)

  useEffect(() => {
    // The socket goes on from this list, so nothing is fetched twice or missed.
    if (first.status === 'ready') api.startFrom(first.list)
    // The streamed query has lost its reason, so the browser asks for itself.
    else void queryClient.resetQueries({ queryKey: TASKS_KEY })
  }, [api, queryClient, first])

  if (first.status === 'ready') return <Streamed>{children}</Streamed>
  return hydrated ? children : <AppLoading />
}

function Streamed({ children }: Parent) {
  const { data } = useSuspenseQuery(tasksQuery(useApi()))
  const [served] = useState(data)
  return <ServedContext value={served}>{children}</ServedContext>
}
