import type { TaskApi } from '@state-lab/api'
import {
  type LoadState,
  reasonOf,
  type Task,
  tasksById,
  withDelta,
} from '@state-lab/domain'
import { useEffect, useState } from 'react'

export type SyncState = ReturnType<typeof useSync>

export function useSync(api: TaskApi) {
  // The tasks as the server last described them.
  const [confirmed, setConfirmed] = useState(() => tasksById([]))
  const [load, setLoad] = useState<LoadState>({ status: 'loading' })
  const [online, setOnline] = useState(true)

  function loaded(tasks: Task[]) {
    setConfirmed(tasksById(tasks))
    setLoad({ status: 'ready' })
  }

  const loading = load.status === 'loading'
  useEffect(() => {
    if (!loading) return
    // The answer to an effect that was cleaned up, as StrictMode's first is, must not count.
    let current = true
    api.load().then(
      (tasks) => current && loaded(tasks),
      (error: unknown) =>
        current && setLoad({ status: 'failed', reason: reasonOf(error) }),
    )
    return () => {
      current = false
    }
  }, [api, loading])

  useEffect(
    () =>
      api.subscribe({
        onDelta: (delta) => setConfirmed((tasks) => withDelta(tasks, delta)),
        onSnapshot: loaded,
        onConnection: setOnline,
      }),
    [api],
  )

  return {
    confirmed,
    setConfirmed,
    load,
    online,
    loadTasks: () => setLoad({ status: 'loading' }),
  }
}
