import type { TaskApi } from '@state-lab/api'
import { type Change, tasksWithPending } from '@state-lab/domain'
import { type ReactNode, useMemo, useOptimistic, useReducer } from 'react'
import {
  ApiContext,
  ShowChangeContext,
  TasksContext,
  TasksDispatchContext,
  useApi,
} from './contexts.ts'
import { FiltersProvider } from './filters.tsx'
import { PreferencesProvider } from './preferences.tsx'
import { useSync } from './sync.ts'
import { initialState, tasksReducer } from './tasks.ts'

const NO_CHANGES: readonly Change[] = []

function TasksProvider({ children }: { children: ReactNode }) {
  const api = useApi()
  // The load's promise is kept above the Suspense boundary. Below it, each
  // attempt to render would make a new one.
  const [state, dispatch] = useReducer(tasksReducer, api, initialState)
  useSync(api, state.load, dispatch)

  const [pending, showChange] = useOptimistic(
    NO_CHANGES,
    (changes, change: Change) => [...changes, change],
  )
  const { confirmed } = state
  const tasks = useMemo(
    () => tasksWithPending(confirmed.values(), pending),
    [confirmed, pending],
  )
  const value = useMemo(
    () => ({ ...state, pending, tasks }),
    [state, pending, tasks],
  )

  return (
    <TasksDispatchContext value={dispatch}>
      <ShowChangeContext value={showChange}>
        <TasksContext value={value}>{children}</TasksContext>
      </ShowChangeContext>
    </TasksDispatchContext>
  )
}

export function AppStateProvider({
  api,
  children,
}: {
  api: TaskApi
  children: ReactNode
}) {
  return (
    <ApiContext value={api}>
      <PreferencesProvider>
        <FiltersProvider>
          <TasksProvider>{children}</TasksProvider>
        </FiltersProvider>
      </PreferencesProvider>
    </ApiContext>
  )
}
