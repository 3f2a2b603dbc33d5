import type { TaskApi } from '@state-lab/api'
import {
  type Delta,
  type LoadState,
  reasonOf,
  type Task,
} from '@state-lab/domain'
import { type Dispatch, useEffect } from 'react'

export type SyncEvent =
  | { type: 'loaded'; tasks: Task[] }
  | { type: 'loadFailed'; reason: string }
  | { type: 'loadRetried' }
  | { type: 'changedOnServer'; delta: Delta }
  | { type: 'connectionChanged'; online: boolean }

/** Loads the tasks whenever their status asks for it, and follows the server. */
export function useSync(
  api: TaskApi,
  load: LoadState,
  dispatch: Dispatch<SyncEvent>,
) {
  const loading = load.status === 'loading'
  useEffect(() => {
    if (!loading) return
    // An effect that was cleaned up, as StrictMode's first is, ignores its reply.
    let ignore = false
    api.load().then(
      (tasks) => ignore || dispatch({ type: 'loaded', tasks }),
      (error: unknown) =>
        ignore || dispatch({ type: 'loadFailed', reason: reasonOf(error) }),
    )
    return () => {
      ignore = true
    }
  }, [api, loading, dispatch])

  useEffect(
    () =>
      api.subscribe({
        onDelta: (delta) => dispatch({ type: 'changedOnServer', delta }),
        onSnapshot: (tasks) => dispatch({ type: 'loaded', tasks }),
        onConnection: (online) =>
          dispatch({ type: 'connectionChanged', online }),
      }),
    [api, dispatch],
  )
}
