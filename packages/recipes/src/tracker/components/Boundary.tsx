import { type ReactNode, Suspense } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { failureOf } from '../api.ts'

/** Shows the loading and the failure of whatever suspends inside it. */
export function Boundary({ onRetry, children }: { onRetry: () => void; children: ReactNode }) {
  return (
    <ErrorBoundary
      onReset={onRetry}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <p role="alert">
          {failureOf(error).message} <button onClick={resetErrorBoundary}>Try again</button>
        </p>
      )}
    >
      <Suspense fallback={<output>Loading…</output>}>{children}</Suspense>
    </ErrorBoundary>
  )
}
