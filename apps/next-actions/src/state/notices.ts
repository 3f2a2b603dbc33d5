import {
  type Change,
  failureNotice,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'

export type NoticesEvent =
  | { type: 'notified'; notice: Notice }
  | { type: 'dismissed'; id: string }
  | { type: 'sent' | 'saved'; change: Change }
  | { type: 'failed'; change: Change; error: unknown }

export function noticesReducer(
  notices: readonly Notice[],
  event: NoticesEvent,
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
  }
}
