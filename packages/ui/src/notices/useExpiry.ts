import { pageUnsent } from '@state-lab/api/unsent'
import { type ShownNotice, UNDO_MS } from '@state-lab/domain'
import { useEffect, useEffectEvent, useRef } from 'react'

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

  // A failure that turns out to be saved goes at once. One that looked needless from the start may
  // not be: an Undo that fails after its delete lost only its reply is needed, once the page hears.
  const wasNeeded = useRef(false)
  useEffect(() => {
    if (!needless) wasNeeded.current = true
    else if (wasNeeded.current) expire()
    else if (online) {
      const timer = setInterval(() => pageUnsent()?.isWriting() || expire(), DOUBT_MS)
      return () => clearInterval(timer)
    }
  }, [needless, online])
}
