import { readFilters, watchFilters, writeFilters } from '@state-lab/browser'
import type { Filters } from '@state-lab/domain'
import { createRequiredContext } from '@state-lab/ui'
import {
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react'
import { usePending } from './store.ts'
import { useLive } from './sync.tsx'

type Value = {
  filters: Filters
  changeFilters: (patch: Partial<Filters>) => void
}

const [FiltersContext, useFilters] = createRequiredContext<Value>('Filters')

export { useFilters }

type Props = { served: Filters; children: ReactNode }

// `useSearchParams` changes in a transition, which waits for any unanswered
// write. Typing, Back and Forward cannot wait, so the filters are state.
export function FiltersProvider({ served, children }: Props) {
  const [filters, setFilters] = useState(served)
  // Back can bring a page that was rendered before its filters changed.
  useLayoutEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- the URL is set as the page commits
    setFilters(readFilters())
    return watchFilters(setFilters)
  }, [])

  // Next follows the History API, where `router.replace` would download every
  // task for every letter. But a new address makes it drop the page that
  // it is waiting for, so the address waits for that.
  const { refreshing } = useLive()
  const waiting = usePending().length > 0 || refreshing
  useEffect(() => {
    if (!waiting && filters !== served) writeFilters(filters, null)
  }, [waiting, filters, served])

  const value = useMemo<Value>(
    () => ({
      filters,
      changeFilters: (patch) => setFilters((old) => ({ ...old, ...patch })),
    }),
    [filters],
  )
  return <FiltersContext value={value}>{children}</FiltersContext>
}
