import { type ReactNode, Suspense } from 'react'
import { useFilters } from '../state/filters.tsx'
import { usePreferences } from '../state/preferences.tsx'
import { useNotices, usePending } from '../state/store.ts'
import { useLive } from '../state/sync.tsx'
import { Tasks } from './Tasks.tsx'

/** Shows that the list is loading, until the server has streamed it in. */
export function TasksBoundary({ children }: { children: ReactNode }) {
  // A boundary that has not hydrated can miss a change of context, and then hydrate old HTML with
  // the new values. It never misses a render of its parent, so this reads what the list reads.
  useFilters()
  usePreferences()
  usePending()
  useNotices()
  useLive()
  return (
    <Suspense fallback={<Tasks read={{ status: 'loading' }} />}>
      {children}
    </Suspense>
  )
}
