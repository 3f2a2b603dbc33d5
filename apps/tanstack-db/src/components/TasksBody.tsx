import { LoadFailure, Loading } from '@state-lab/ui'
import { usePreferences } from '../state/preferences.ts'
import { useStore } from '../state/store.ts'
import { taskCollection } from '../state/tasks.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export function TasksBody() {
  const load = useStore((state) => state.load)
  const view = usePreferences((state) => state.view)

  if (load.status === 'loading') return <Loading />
  if (load.status === 'failed') {
    return (
      <LoadFailure reason={load.reason} onRetry={taskCollection.utils.load} />
    )
  }
  return view === 'summary' ? (
    <SummaryView />
  ) : (
    <ListView detailed={view === 'detailed'} />
  )
}
