import { LoadFailure, Loading } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export const TasksBody = observer(function TasksBody() {
  const { load, loadTasks } = useStore().sync
  const { view } = useStore().preferences

  if (load.status === 'loading') return <Loading />
  if (load.status === 'failed') return <LoadFailure reason={load.reason} onRetry={loadTasks} />
  return view === 'summary' ? <SummaryView /> : <ListView detailed={view === 'detailed'} />
})
