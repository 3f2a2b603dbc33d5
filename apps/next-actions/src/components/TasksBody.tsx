import type { LoadState, Task } from '@state-lab/domain'
import { LoadFailure, Loading } from '@state-lab/ui'
import { usePreferences } from '../state/preferences.tsx'
import { useLive } from '../state/sync.tsx'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

type Props = {
  tasks: Task[]
  load: LoadState
  onRetry: (() => void) | undefined
}

export function TasksBody({ tasks, load, onRetry }: Props) {
  const { view } = usePreferences()
  const { refreshing, refresh } = useLive()

  if (load.status === 'loading') return <Loading />
  if (load.status === 'failed') {
    // A refresh keeps the old page on screen, so Suspense shows no fallback.
    if (refreshing) return <Loading />
    return <LoadFailure reason={load.reason} onRetry={onRetry ?? refresh} />
  }
  if (view === 'summary') return <SummaryView tasks={tasks} />
  return <ListView tasks={tasks} detailed={view === 'detailed'} />
}
