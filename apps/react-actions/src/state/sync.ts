import type { TaskApi } from '@state-lab/api'
import { type Delta, reasonOf, type Task } from '@state-lab/domain'
import { type Dispatch, useEffect } from 'react'

export type Load = Promise<{ tasks: Task[] } | { reason: string }>

// A failed load is expected, so it is a value. `use` would throw a rejection to
// an error boundary.
export const requestTasks = (api: TaskApi): Load =>
  api.load().then(
    (tasks) => ({ tasks }),
    (error: unknown) => ({ reason: reasonOf(error) }),
  )

export type SyncEvent =
  | { type: 'loaded'; tasks: Task[] }
  | { type: 'loadRetried'; load: Load }
  | { type: 'changedOnServer'; delta: Delta }
  | { type: 'connectionChanged'; online: boolean }

export function useSync(
  api: TaskApi,
  load: Load | undefined,
  dispatch: Dispatch<SyncEvent>,
) {
  // The list changes later, and the counts read it outside the Suspense
  // boundary, so it moves from the promise into state.
  useEffect(() => {
    let ignore = false
    void load?.then((result) => {
      if (!ignore && 'tasks' in result) dispatch({ type: 'loaded', ...result })
    })
    return () => {
      ignore = true
    }
  }, [load, dispatch])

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
