import { LoadFailure, Loading } from '@state-lab/ui'
import { useSelector } from '@xstate/react'
import { actors } from '../state/store.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export function TasksBody() {
  const sync = useSelector(actors.sync, (snapshot) => snapshot)
  const view = useSelector(
    actors.preferences,
    (snapshot) => snapshot.context.view,
  )
  const loadTasks = () => actors.sync.send({ type: 'load.retry' })

  if (sync.matches({ load: 'loading' })) return <Loading />
  if (sync.matches({ load: 'failed' }))
    return <LoadFailure reason={sync.context.reason} onRetry={loadTasks} />
  return view === 'summary' ? (
    <SummaryView />
  ) : (
    <ListView detailed={view === 'detailed'} />
  )
}
