import {
  failureNotice,
  type Notice,
  noticesNow,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import { combine, createEvent, createStore } from 'effector'
import { $load } from './sync.ts'
import { $tasks, saveFx } from './tasks.ts'

export const noticeRaised = createEvent<Notice>('noticeRaised')
export const noticeDismissed = createEvent<string>('noticeDismissed')

// An effect's start and its end are events, so the tasks need not know that
// notices exist.
const $raised = createStore<readonly Notice[]>([], { name: '$raised' })
  .on(noticeRaised, withNotice)
  .on(noticeDismissed, withoutNotice)
  .on(saveFx, noticesOnSend)
  .on(saveFx.done, (notices, { params }) => noticesOnSave(notices, params))
  .on(saveFx.fail, (notices, { params, error }) =>
    withNotice(notices, failureNotice(params, error)),
  )

/** Retry acts on the tasks as they are now, once they have loaded. */
export const $notices = combine(
  $raised,
  $tasks,
  $load,
  (notices, tasks, { status }) =>
    noticesNow(notices, status === 'ready' ? tasks : undefined),
)
