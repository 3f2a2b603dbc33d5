import type { TaskApi } from '@state-lab/api'
import { tasksWithPending } from '@state-lab/domain'
import { type ReactNode, useMemo, useReducer } from 'react'
import {
  ApiContext,
  TasksContext,
  TasksDispatchContext,
  useApi,
} from './contexts.ts'
import { FiltersProvider } from './filters.tsx'
import { PreferencesProvider } from './preferences.tsx'
import { useSync } from './sync.ts'
import { initialState, tasksReducer } from './tasks.ts'

function TasksProvider({ children }: { children: ReactNode }) {
  const [state, dispatch] = useReducer(tasksReducer, initialState)
  useSync(useApi(), state.load, dispatch)

  const { confirmed, pending } = state
  const tasks = useMemo(
    () => tasksWithPending(confirmed.values(), pending),
    [confirmed, pending],
  )
  const value = useMemo(() => ({ ...state, tasks }), [state, tasks])

  return (
    <TasksDispatchContext value={dispatch}>
      <TasksContext value={value}>{children}</TasksContext>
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
