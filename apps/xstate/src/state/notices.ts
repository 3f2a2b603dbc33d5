import {
  failureNotice,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import { fromTransition } from 'xstate'
import type { ChangeEvent } from './tasks.ts'

type Event =
  | { type: 'notice.show'; notice: Notice }
  | { type: 'notice.dismiss'; id: string }
  | ChangeEvent

export const noticesLogic = fromTransition(
  (notices: readonly Notice[], event: Event) => {
    switch (event.type) {
      case 'notice.show':
        return withNotice(notices, event.notice)
      case 'notice.dismiss':
        return withoutNotice(notices, event.id)
      // The tasks machine forwards these three.
      case 'change.submit':
        return noticesOnSend(notices, event.change)
      case 'save.done':
        return noticesOnSave(notices, event.change)
      case 'save.failed':
        return withNotice(notices, failureNotice(event.change, event.reason))
      default:
        return notices
    }
  },
  [],
)
