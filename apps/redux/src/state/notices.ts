import {
  failureNotice,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import type { AppAction } from './store.ts'

const initialState: readonly Notice[] = []

export const noticeRaised = (notice: Notice) =>
  ({ type: 'notices/noticeRaised', notice }) as const
export const noticeDismissed = (id: string) =>
  ({ type: 'notices/noticeDismissed', id }) as const

export type NoticesAction = ReturnType<
  typeof noticeRaised | typeof noticeDismissed
>

export function noticesReducer(
  notices = initialState,
  action: AppAction,
): readonly Notice[] {
  switch (action.type) {
    case 'notices/noticeRaised':
      return withNotice(notices, action.notice)
    case 'notices/noticeDismissed':
      return withoutNotice(notices, action.id)
    // One action, two reducers: the tasks reducer handles these as well.
    case 'tasks/changeSent':
      return noticesOnSend(notices, action.change)
    case 'tasks/changeSaved':
      return noticesOnSave(notices, action.change)
    case 'tasks/changeFailed':
      return withNotice(notices, failureNotice(action.change, action.reason))
    default:
      return notices
  }
}
