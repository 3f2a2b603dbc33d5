import { type Change, randomId, type ShownNotice } from '@state-lab/domain'
import { useLayoutEffect, useRef, useState } from 'react'
import { ignoreRejection } from '../ignore-rejection.ts'
import { NoticeCard } from './NoticeCard.tsx'
import { type NoticeProps, shownNotices } from './shown.ts'
import { StatusCards } from './StatusCards.tsx'
import { useStoredFailures } from './useStoredFailures.ts'
import { useUndoKey } from './useUndoKey.ts'

type Props = NoticeProps & {
  online: boolean
  /** Sends the change behind a button such as Retry or Undo, as the app sends any other. */
  onSend: (change: Change) => unknown
}

/** A page that got shorter would move its rows under the user's finger. */
function neverShrink(stack: HTMLElement) {
  const observer = new ResizeObserver(() => {
    stack.style.minHeight = `min(${stack.getBoundingClientRect().height}px, 45vh)`
  })
  observer.observe(stack)
  return () => observer.disconnect()
}

export function NoticeStack(props: Props) {
  const { notices, online, onSend, onDismiss } = props
  useStoredFailures(props)
  useLayoutEffect(() => shownNotices.publish(props))
  useLayoutEffect(() => () => shownNotices.publish(undefined), [])

  const stack = useRef<HTMLElement>(null)
  useUndoKey(stack)
  useLayoutEffect(() => (stack.current ? neverShrink(stack.current) : undefined), [])

  const shown = notices.filter(({ needless }) => !needless)
  const failures = shown.filter(({ kind }) => kind === 'failure')
  const retries = failures.filter(({ action }) => action?.label === 'Retry')
  const newestUndo = shown.findLast(({ action }) => action?.label === 'Undo')

  // When they do not all fit, a new one scrolls the stack to its end, where Undo and Offline are.
  const seen = useRef<string[]>([])
  useLayoutEffect(() => {
    const ids = [
      ...shown.map(({ id, action }) => id + action?.label),
      ...(online ? [] : ['offline']),
    ]
    const hasNew = ids.some((id) => !seen.current.includes(id))
    seen.current = ids
    if (hasNew && ids.length > 1 && stack.current)
      stack.current.scrollTop = stack.current.scrollHeight
  })

  // Ids rather than flags, because a notice that goes reports no leaving.
  const [hoveredId, setHoveredId] = useState<string>()
  const [focusedId, setFocusedId] = useState<string>()
  // All wait together, so that none moves from under the pointer.
  const paused = shown.some(({ id }) => id === hoveredId || id === focusedId)

  function act({ id, action, failed }: ShownNotice) {
    if (!action) return
    // Retry keeps its change's id, so that it applies once. Sending it takes its notice away.
    if (failed && action.label === 'Retry' && 'change' in action)
      return ignoreRejection(onSend(action.change))
    onDismiss(id)
    if ('run' in action) ignoreRejection(action.run())
    else ignoreRejection(onSend({ ...action.change, id: randomId(), madeAt: Date.now() }))
  }

  return (
    <section ref={stack} className="notices" aria-label="Notices" aria-live="polite">
      {failures.length > 1 && (
        <div className="notice failure-count">
          <p>{`${failures.length} changes weren’t saved.`}</p>
          {retries.length > 0 && (
            <button type="button" onClick={() => retries.forEach(act)}>
              Retry all
            </button>
          )}
        </div>
      )}
      {notices
        .toSorted((a, b) => Number(a.kind === 'info') - Number(b.kind === 'info'))
        .map((notice) => (
          <NoticeCard
            key={notice.id}
            notice={notice}
            hasKey={notice === newestUndo}
            paused={paused}
            online={online}
            onHover={setHoveredId}
            onFocus={setFocusedId}
            onAct={() => act(notice)}
            onDismiss={() => onDismiss(notice.id)}
          />
        ))}
      <StatusCards online={online} />
    </section>
  )
}
