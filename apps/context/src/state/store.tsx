import type { TaskApi } from '@state-lab/api'
import { noticesNow } from '@state-lab/domain'
import type { ReactNode } from 'react'
import { AppStateContext } from './contexts.ts'
import { useDerived } from './derived.ts'
import { useFilters } from './filters.ts'
import { useNotices } from './notices.ts'
import { usePreferences } from './preferences.ts'
import { useSync } from './sync.ts'
import { useTasks } from './tasks.ts'

function useProvidedState(api: TaskApi) {
  const preferences = usePreferences()
  const filters = useFilters()
  const notices = useNotices()
  const sync = useSync(api)
  const tasks = useTasks(api, sync, notices)
  const derived = useDerived(tasks.tasks, filters.filters)
  // Memoising this object would gain nothing: the provider renders only when part of it changes.
  return {
    ...preferences,
    ...filters,
    ...notices,
    ...sync,
    ...tasks,
    ...derived,
    notices: noticesNow(
      notices.notices,
      sync.load.status === 'ready' ? tasks.tasks : undefined,
    ),
  }
}

export type AppState = ReturnType<typeof useProvidedState>

/** `children` is made by the parent, so a change here renders only the context's consumers. */
export function AppStateProvider({
  api,
  children,
}: {
  api: TaskApi
  children: ReactNode
}) {
  const state = useProvidedState(api)
  return <AppStateContext value={state}>{children}</AppStateContext>
}
