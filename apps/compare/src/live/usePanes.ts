import { useCallback, useLayoutEffect, useRef, useState } from 'react'
import { type FromPane, isFrom, type Tally, type ToPane } from '../pane/messages.ts'
import { adjust } from '../shell/url.ts'

export type Broadcast = (message: ToPane) => void

const post = (frame: HTMLIFrameElement, message: ToPane) =>
  frame.contentWindow?.postMessage(message, location.origin)

/** Links the iframes inside `container`: relays what is done in one, and collects their counts. */
export function usePanes(session: string) {
  const container = useRef<HTMLDivElement>(null)
  const [ready, setReady] = useState(false)
  const [tallies, setTallies] = useState<Record<number, Tally>>({})
  const [crashes, setCrashes] = useState<Record<number, string>>({})

  // A new session has new iframes. The controls around them stay mounted, and keep the focus.
  const [current, setCurrent] = useState(session)
  if (current !== session) {
    setCurrent(session)
    setReady(false)
    setTallies({})
    setCrashes({})
  }

  const frames = useCallback(
    () => Array.from(container.current?.querySelectorAll('iframe') ?? []),
    [],
  )
  const broadcast: Broadcast = useCallback(
    (message) => frames().forEach((frame) => post(frame, message)),
    [frames],
  )

  useLayoutEffect(() => {
    const failed = new Set<number>()
    // For each pane that is still loading, what has been done in the others meanwhile.
    const missed = new Map(frames().map((frame) => [frame, [] as ToPane[]]))

    function hear(event: MessageEvent<FromPane | undefined>) {
      const sender = frames().find((frame) => isFrom(event, frame.contentWindow))
      const message = event.data
      if (!sender || !message) return
      const pane = frames().indexOf(sender)

      if (message.type === 'crashed') setCrashes((all) => ({ ...all, [pane]: message.reason }))
      // One broken app does not keep the others waiting.
      if (message.type === 'ready' || message.type === 'crashed') {
        missed.get(sender)?.forEach((act) => post(sender, act))
        missed.delete(sender)
        setReady(missed.size === 0)
      }
      if (message.type === 'tally') setTallies((all) => ({ ...all, [pane]: message.tally }))
      if (message.type === 'act') {
        for (const frame of frames().toSpliced(pane, 1)) {
          if (missed.has(frame)) missed.get(frame)?.push(message)
          else post(frame, message)
        }
      }
      // The switch goes off only when the slowest pane has had its failure too.
      if (message.type === 'writeFailed' && failed.add(pane).size === frames().length) {
        failed.clear()
        adjust({ fail: undefined })
      }
    }

    addEventListener('message', hear)
    return () => removeEventListener('message', hear)
  }, [frames, session])

  return { container, ready, tallies, crashes, broadcast }
}
