import type { TaskApi } from '@state-lab/api'
import type { Change, Notice } from '@state-lab/domain'
import { createRequiredContext } from '@state-lab/ui'
import type { Dispatch } from 'react'
import type { NoticesEvent } from './notices.ts'

// There is no store. What the browser holds is React state, which no two
// requests can share.

export const [ApiContext, useApi] = createRequiredContext<TaskApi>('Api')
export const [PendingContext, usePending] =
  createRequiredContext<readonly Change[]>('Pending')
export const [SubmitContext, useSubmit] =
  createRequiredContext<(change: Change) => Promise<void>>('Submit')
export const [NoticesContext, useNotices] =
  createRequiredContext<[readonly Notice[], Dispatch<NoticesEvent>]>('Notices')
