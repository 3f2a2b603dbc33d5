'use client'

import { catchError, type ErrorInfo } from 'next/error'
import { Tasks } from './Tasks.tsx'

/**
 * The list streams in after an action has returned. If the connection drops in
 * between, this keeps the rest of the page, and what is being typed in it.
 */
export const ListBoundary = catchError((_: object, { retry }: ErrorInfo) => (
  <Tasks
    onRetry={retry}
    read={{ status: 'failed', reason: 'The list could not be shown.' }}
  />
))
