import { useSyncExternalStore } from 'react'

function poll(look: () => void) {
  const timer = setInterval(look, 200)
  return () => clearInterval(timer)
}

/** Shows something about the mock API that the page itself cannot see. */
export function Gauge({ read }: { read: () => string }) {
  return <samp>{useSyncExternalStore(poll, read)}</samp>
}
