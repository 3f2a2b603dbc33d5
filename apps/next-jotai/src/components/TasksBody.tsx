import { LoadFailure, Loading } from '@state-lab/ui'
import { useSetAtom } from 'jotai'
import { useHydratedValue } from '../state/hydration.ts'
import { viewAtom } from '../state/preferences.ts'
import { loadAtom, loadTasksAtom } from '../state/sync.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export function TasksBody() {
  const load = useHydratedValue(loadAtom)
  const loadTasks = useSetAtom(loadTasksAtom)
  const view = useHydratedValue(viewAtom)

  if (load.status === 'loading') return <Loading />
  if (load.status === 'failed')
    return <LoadFailure reason={load.reason} onRetry={loadTasks} />
  return view === 'summary' ? (
    <SummaryView />
  ) : (
    <ListView detailed={view === 'detailed'} />
  )
}
