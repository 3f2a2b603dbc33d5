import { pageUnsent } from '@state-lab/api/unsent'
import { type FailedChange, failureNotice } from '@state-lab/domain'
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react'
import type { NoticeProps } from './shown.ts'

/** Restores the failed changes of earlier pages and stores this one's, or asks before leaving. */
export function useStoredFailures({ notices, onNotify }: NoticeProps) {
  const restore = useEffectEvent(() => {
    for (const { change, reason } of pageUnsent()?.restore() ?? []) {
      onNotify(failureNotice(change, reason))
    }
  })
  useEffect(() => restore(), [])

  /** For each failure, whether it could be stored. */
  const stored = useRef(new Map<FailedChange, boolean>())
  useLayoutEffect(() => {
    const unsent = pageUnsent()
    const before = stored.current
    const failures = notices.flatMap(({ failed }) => failed ?? [])
    for (const old of before.keys()) if (!failures.includes(old)) unsent?.forget(old.change.id)
    stored.current = new Map(failures.map((one) => [one, before.get(one) ?? !!unsent?.keep(one)]))

    if (notices.every(({ failed, needless }) => !failed || needless || stored.current.get(failed)))
      return
    const ask = (event: BeforeUnloadEvent) => event.preventDefault()
    window.addEventListener('beforeunload', ask)
    return () => window.removeEventListener('beforeunload', ask)
  }, [notices])
}
