import type { TaskApi } from '@state-lab/api'
import type { Change, Filters, Preferences } from '@state-lab/domain'
import { type Context, createContext, type Dispatch, use } from 'react'
import type { Tasks, TasksEvent } from './tasks.ts'

// Each topic has a context for its state and another for its `dispatch`, which
// never changes. So a component that only dispatches renders for nothing.
//
// The contexts are made here, apart from their providers, so that saving a
// provider under Fast Refresh does not make a new one.

type Patch<State> = Dispatch<Partial<State>>

export const TasksContext = createContext<Tasks | null>(null)
export const TasksDispatchContext = createContext<Dispatch<TasksEvent> | null>(
  null,
)

/** Shows a change until the action that called it has ended. */
export const ShowChangeContext = createContext<Dispatch<Change> | null>(null)

export const FiltersContext = createContext<Filters | null>(null)
export const ChangeFiltersContext = createContext<Patch<Filters> | null>(null)

export const PreferencesContext = createContext<Preferences | null>(null)
export const ChangePreferencesContext =
  createContext<Patch<Preferences> | null>(null)

export const ApiContext = createContext<TaskApi | null>(null)

function useProvided<Value>(context: Context<Value | null>): Value {
  const value = use(context)
  if (value === null) throw new Error('An <AppStateProvider> is missing.')
  return value
}

export const useTasks = () => useProvided(TasksContext)
export const useTasksDispatch = () => useProvided(TasksDispatchContext)
export const useShowChange = () => useProvided(ShowChangeContext)
export const useFilters = () => useProvided(FiltersContext)
export const useChangeFilters = () => useProvided(ChangeFiltersContext)
export const usePreferences = () => useProvided(PreferencesContext)
export const useChangePreferences = () => useProvided(ChangePreferencesContext)
export const useApi = () => useProvided(ApiContext)
