import { reasonOf } from '@state-lab/domain'
import { LoadFailure, Loading } from '@state-lab/ui'
import { useAtomValue, useAtomValueRaw, useSetAtom } from 'jotai'
import { Suspense } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { viewAtom } from '../state/preferences.ts'
import { loadAtom, loadTasksAtom } from '../state/sync.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export function TasksBody() {
  // The raw value is the promise itself, so reading it here does not suspend.
  const load = useAtomValueRaw(loadAtom)
  const loadTasks = useSetAtom(loadTasksAtom)
  const view = useAtomValue(viewAtom)

  return (
    <ErrorBoundary
      resetKeys={[load]}
      fallbackRender={({ error }) => <LoadFailure reason={reasonOf(error)} onRetry={loadTasks} />}
    >
      <Suspense fallback={<Loading />}>
        {view === 'summary' ? <SummaryView /> : <ListView detailed={view === 'detailed'} />}
      </Suspense>
    </ErrorBoundary>
  )
}
