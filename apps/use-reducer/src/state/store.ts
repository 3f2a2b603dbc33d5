import type { TaskApi } from '@state-lab/api'
import { noticesNow } from '@state-lab/domain'
import { useCounts } from './derived.ts'
import { useFilters } from './filters.ts'
import { usePreferences } from './preferences.ts'
import { useSync } from './sync.ts'
import { useTasks } from './tasks.ts'

/** Not a store: the state belongs to the one component that calls this. */
export function useAppState(api: TaskApi) {
  const preferences = usePreferences()
  const filters = useFilters()
  const { list, notices, actions, dispatch } = useTasks(api)
  const sync = useSync(api, dispatch)
  const counts = useCounts(list.tasks)
  return {
    ...preferences,
    ...filters,
    ...sync,
    list,
    notices: noticesNow(
      notices,
      sync.load.status === 'ready' ? list.tasks : undefined,
    ),
    actions,
    dispatch,
    counts,
  }
}
