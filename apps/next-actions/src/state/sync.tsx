import type { Cursor, News } from '@state-lab/api/protocol'
import { createRequiredContext } from '@state-lab/ui'
import { useRouter } from 'next/navigation'
import {
  type ReactNode,
  useEffect,
  useMemo,
  useState,
  useTransition,
} from 'react'
import { useApi, usePending } from './store.ts'

type Live = {
  online: boolean
  /** How far the server has got, going by its last WebSocket message. */
  latest: Cursor | undefined
  refreshing: boolean
  refresh: () => void
}

const [LiveContext, useLive] = createRequiredContext<Live>('Live')

export { useLive }

export function LiveProvider({ children }: { children: ReactNode }) {
  const api = useApi()
  const router = useRouter()
  const [online, setOnline] = useState(true)
  const [latest, setLatest] = useState<Cursor>()
  const [refreshing, startRefresh] = useTransition()

  useEffect(
    () => api.subscribe({ onCursor: setLatest, onConnection: setOnline }),
    [api],
  )

  const value = useMemo(() => {
    const refresh = () => startRefresh(() => router.refresh())
    return { online, latest, refreshing, refresh }
  }, [online, latest, refreshing, router])
  return <LiveContext value={value}>{children}</LiveContext>
}

/** Has the server render the page again whenever its list is out of date. */
export function useFreshList(list: News | undefined) {
  const api = useApi()
  const { online, latest, refreshing, refresh } = useLive()
  // A write's own reply brings a new page, so it needs no other.
  const waiting = usePending().length > 0 || refreshing || !online

  // The socket goes on from this list, so no change is missed.
  useEffect(() => list && api.startFrom(list), [api, list])

  const stale =
    list &&
    latest &&
    (latest.epoch !== list.epoch || latest.revision > list.revision)
  useEffect(() => {
    if (stale && !waiting) refresh()
  }, [stale, waiting, refresh])
}
