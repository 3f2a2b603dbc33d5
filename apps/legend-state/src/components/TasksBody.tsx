import { useSelector } from '@legendapp/state/react'
import { LoadFailure, Loading } from '@state-lab/ui'
import { preferences$ } from '../state/preferences.ts'
import { loadTasks, sync$ } from '../state/sync.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export function TasksBody() {
  const { load } = useSelector(sync$)
  const view = useSelector(preferences$.view)

  if (load.status === 'loading') return <Loading />
  if (load.status === 'failed') return <LoadFailure reason={load.reason} onRetry={loadTasks} />
  return view === 'summary' ? <SummaryView /> : <ListView detailed={view === 'detailed'} />
}
