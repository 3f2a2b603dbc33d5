import { useSyncExternalStore } from 'react'

const pages = new Set<AbortSignal>()
const listeners = new Set<() => void>()

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

/** Counts a `Page` as shown until the signal says that it has gone. */
export function markPresent(signal: AbortSignal) {
  const notify = () => listeners.forEach((listener) => listener())
  pages.add(signal)
  notify()
  signal.addEventListener('abort', () => pages.delete(signal) && notify())
}

/** Whether a `Page` is shown. A server, which cannot know, says yes. */
export const usePagePresent = () =>
  useSyncExternalStore(
    subscribe,
    // A layout hydrates before its page does.
    () => pages.size > 0 || document.querySelector('main[data-hydrating]') !== null,
    () => true,
  )
