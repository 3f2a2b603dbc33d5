import { reasonOf } from '@state-lab/domain'
import { LoadFailure, Loading } from '@state-lab/ui'
import { useAtomValue, useSetAtom } from 'jotai'
import { Suspense } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { viewAtom } from '../state/preferences.ts'
import { loadTasksAtom, readyAtom } from '../state/sync.ts'
import { ListView } from './ListView.tsx'
import { SummaryView } from './SummaryView.tsx'

export function TasksBody() {
  // Rendering the boundary again shows the list at once. Left to itself, React waits up to 300 ms.
  const ready = useAtomValue(readyAtom)
  const loadTasks = useSetAtom(loadTasksAtom)
  const view = useAtomValue(viewAtom)

  return (
    <ErrorBoundary
      resetKeys={[ready]}
      onReset={({ reason }) => reason === 'imperative-api' && loadTasks()}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <LoadFailure reason={reasonOf(error)} onRetry={resetErrorBoundary} />
      )}
    >
      <Suspense fallback={<Loading />}>
        {view === 'summary' ? <SummaryView /> : <ListView detailed={view === 'detailed'} />}
      </Suspense>
    </ErrorBoundary>
  )
}
