import { LoadFailure, Loading } from '@state-lab/ui'
import { usePreferences } from '../state/preferences.ts'
import { useTasks } from '../state/sync.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export function TasksBody() {
  const { load, loadTasks } = useTasks()
  const view = usePreferences((state) => state.view)

  if (load.status === 'loading') return <Loading />
  if (load.status === 'failed')
    return <LoadFailure reason={load.reason} onRetry={loadTasks} />
  return view === 'summary' ? (
    <SummaryView />
  ) : (
    <ListView detailed={view === 'detailed'} />
  )
}
