import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react'

type Held = { id: string; index: number }

/** Keeps rows with a draft in the list, even when a push takes their task out of the filter. */
export function useHeldRows(ids: readonly string[]) {
  const [held, setHeld] = useState<Held[]>([])

  const shownIds = useMemo(() => {
    const missing = held.filter(({ id }) => !ids.includes(id))
    return missing.reduce(
      (shown, { id, index }) => (shown.includes(id) ? shown : shown.toSpliced(index, 0, id)),
      ids,
    )
  }, [ids, held])

  const latestIds = useRef(shownIds)
  useLayoutEffect(() => {
    latestIds.current = shownIds
  })

  const hold = useCallback((id: string) => {
    const entry = { id, index: latestIds.current.indexOf(id) }
    setHeld((entries) => [...entries, entry])
    return () => setHeld((entries) => entries.filter((other) => other !== entry))
  }, [])

  return { shownIds, heldIds: held.map(({ id }) => id), hold }
}
