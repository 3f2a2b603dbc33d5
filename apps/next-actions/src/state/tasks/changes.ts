import type { Change } from '@state-lab/domain'
import { useOffline } from 'next/offline'
import {
  type Dispatch,
  startTransition,
  useCallback,
  useEffect,
  useOptimistic,
  useRef,
} from 'react'
import type { NoticesEvent } from '../notices.ts'
import { send } from './send.ts'

const NO_CHANGES: readonly Change[] = []

/** This page's changes, from the click until the server has rendered them. */
export function useChanges(dispatch: Dispatch<NoticesEvent>) {
  // React empties this in the commit that shows the refreshed page. After a
  // failure, that is the whole rollback.
  const [pending, showChange] = useOptimistic(
    NO_CHANGES,
    (changes, change: Change) => [...changes, change],
  )

  const offline = useOffline()
  const isOffline = useRef(offline)
  useEffect(() => void (isOffline.current = offline), [offline])

  /** Shows a change at once and sends it. It rejects if the change fails. */
  const submit = useCallback(
    (change: Change) => {
      // Outside the transition, where an Undo notice would wait for the reply.
      dispatch({ type: 'sent', change })
      const saving = send(change, () => isOffline.current)
      startTransition(async () => {
        showChange(change)
        await saving.then(
          () => dispatch({ type: 'saved', change }),
          (error: unknown) => dispatch({ type: 'failed', change, error }),
        )
      })
      return saving
    },
    [dispatch, showChange],
  )

  return { pending, submit }
}
