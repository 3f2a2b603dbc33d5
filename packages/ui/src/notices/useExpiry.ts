import { pageUnsent } from '@state-lab/api/unsent'
import { type ShownNotice, UNDO_MS } from '@state-lab/domain'
import { useEffect, useEffectEvent, useRef } from 'react'

const SAVED_MS = 1000
/** Longer than it takes to notice that the live connection is dead. */
const DOUBT_MS = 60_000

/** Calls back when a notice has run its course. */
export function useExpiry(
  { kind, needless }: ShownNotice,
  { paused, online }: { paused: boolean; online: boolean },
  onExpire: () => void,
) {
  const expire = useEffectEvent(onExpire)

  const msLeft = useRef(UNDO_MS)
  useEffect(() => {
    if (kind === 'failure' || paused) return
    const started = performance.now()
    const timer = setTimeout(() => expire(), msLeft.current)
    return () => {
      clearTimeout(timer)
      msLeft.current -= performance.now() - started
    }
  }, [kind, paused])

  // A needless failure is hidden at once, and goes when the page is sure of its tasks. That takes
  // longer if it never showed: a failed Undo is needed after all if its delete lost only its reply.
  const hasShown = useRef(false)
  useEffect(() => {
    hasShown.current ||= !needless
    if (!needless || !online) return
    const wait = hasShown.current ? SAVED_MS : DOUBT_MS
    const timer = setInterval(() => pageUnsent()?.isBusy() || expire(), wait)
    return () => clearInterval(timer)
  }, [needless, online])
}
