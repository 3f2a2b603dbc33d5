import { LoadFailure } from '@state-lab/ui'
import { use } from 'react'
import {
  useApi,
  usePreferences,
  useTasks,
  useTasksDispatch,
} from '../state/contexts.ts'
import { type Load, requestTasks } from '../state/sync.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export function TasksBody() {
  const { load } = useTasks()
  const { view } = usePreferences()

  // The reply to a write can bring the tasks while the load hangs or has failed, and ends the wait.
  if (load) return <FirstLoad load={load} />
  return view === 'summary' ? (
    <SummaryView />
  ) : (
    <ListView detailed={view === 'detailed'} />
  )
}

/** Suspends until the promise resolves. It stays on the page only if the load failed. */
function FirstLoad({ load }: { load: Load }) {
  const result = use(load)
  const api = useApi()
  const dispatch = useTasksDispatch()
  const retry = () => dispatch({ type: 'loadRetried', load: requestTasks(api) })
  return (
    'reason' in result && <LoadFailure reason={result.reason} onRetry={retry} />
  )
}
