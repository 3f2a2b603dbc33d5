import {
  failureNotice,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import type { TasksEvent } from './tasks.ts'

export type NoticesEvent =
  | { type: 'notified'; notice: Notice }
  | { type: 'dismissed'; id: string }

/** It follows the tasks' events too, so one dispatch updates both. */
export function noticesReducer(
  notices: readonly Notice[],
  event: TasksEvent,
): readonly Notice[] {
  switch (event.type) {
    case 'notified':
      return withNotice(notices, event.notice)
    case 'dismissed':
      return withoutNotice(notices, event.id)
    case 'sent':
      return noticesOnSend(notices, event.change)
    case 'saved':
      return noticesOnSave(notices, event.change)
    case 'failed':
      return withNotice(notices, failureNotice(event.change, event.error))
    default:
      return notices
  }
}
