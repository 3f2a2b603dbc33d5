import { LoadFailure, Loading } from '@state-lab/ui'
import {
  usePreferences,
  useTasks,
  useTasksDispatch,
} from '../state/contexts.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export function TasksBody() {
  const { load } = useTasks()
  const { view } = usePreferences()
  const dispatch = useTasksDispatch()
  const loadTasks = () => dispatch({ type: 'loadRetried' })

  if (load.status === 'loading') return <Loading />
  if (load.status === 'failed')
    return <LoadFailure reason={load.reason} onRetry={loadTasks} />
  return view === 'summary' ? (
    <SummaryView />
  ) : (
    <ListView detailed={view === 'detailed'} />
  )
}
