import { useEffect, useEffectEvent, useState } from 'react'

/** Calls `load` on mount and when the key changes. The data goes to the store, and a failure here. */
export function useLoad(key: string, load: () => Promise<unknown>) {
  const [attempt, setAttempt] = useState(0)
  const [error, setError] = useState<unknown>()
  const start = useEffectEvent(load)

  useEffect(() => {
    let current = true
    start().catch((reason: unknown) => current && setError(reason))
    return () => {
      current = false
      setError(undefined)
    }
  }, [key, attempt])

  return { error, retry: () => setAttempt(attempt + 1) }
}
