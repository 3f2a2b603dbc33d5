import {
  type Delta,
  listWithDelta,
  type LoadState,
  reasonOf,
  type Task,
} from '@state-lab/domain'
import useSWR, { type ScopedMutator, useSWRConfig } from 'swr'
import useSWRSubscription from 'swr/subscription'
import { useApi, useStore } from './store.ts'

export const TASKS_KEY = 'tasks'

const NO_TASKS: Task[] = []

type Update = (tasks: Task[] | undefined) => Task[] | undefined

// A `mutate` drops the `optimisticData` of a write that is still pending. So
// what the server says waits here until the last write has been answered.
const waiting: Update[] = []
let writes = 0

function updateCache(mutate: ScopedMutator, update?: Update) {
  if (update) waiting.push(update)
  if (writes > 0 || waiting.length === 0) return

  const updates = waiting.splice(0)
  void mutate<Task[]>(
    TASKS_KEY,
    (tasks) => updates.reduce((list, next) => next(list), tasks),
    { revalidate: false },
  )
  // Any other key about tasks, such as `['tasks', id]`, is fetched again.
  void mutate((key) => Array.isArray(key) && key[0] === TASKS_KEY)
}

const applying =
  (delta: Delta): Update =>
  (tasks) =>
    tasks && listWithDelta(tasks, delta)

/** Keeps updates waiting until this write is answered, and adds its result. */
export async function holdUpdates(
  mutate: ScopedMutator,
  write: Promise<Delta>,
) {
  writes++
  try {
    waiting.push(applying(await write))
  } finally {
    writes--
    updateCache(mutate)
  }
}

/** Every caller shares one request, one live connection and one cached list. */
export function useTasks() {
  const api = useApi()
  const { mutate } = useSWRConfig()
  const { data, isLoading, error } = useSWR<Task[], unknown>(
    TASKS_KEY,
    api.load,
    {
      // The live connection keeps the list fresh, and the user retries a load.
      revalidateOnFocus: false,
      revalidateIfStale: false,
      shouldRetryOnError: false,
    },
  )

  useSWRSubscription(TASKS_KEY, () =>
    api.subscribe({
      onDelta: (delta) => updateCache(mutate, applying(delta)),
      onSnapshot: (tasks) => updateCache(mutate, () => tasks),
      onConnection: (online) => useStore.setState({ online }),
    }),
  )

  // Data comes first, so a failed revalidation leaves the list on screen.
  const load: LoadState = data
    ? { status: 'ready' }
    : error && !isLoading
      ? { status: 'failed', reason: reasonOf(error) }
      : { status: 'loading' }

  return { tasks: data ?? NO_TASKS, load, loadTasks: () => mutate(TASKS_KEY) }
}
