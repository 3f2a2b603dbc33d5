import { observable, opaqueObject } from '@legendapp/state'
import {
  type Change,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'

export const notices$ = observable<readonly Notice[]>([])

// A notice can hold thousands of tasks. Unless it is opaque, `set` diffs them.
const setNotices = (notices: readonly Notice[]) =>
  notices$.set(notices.map((notice) => opaqueObject(notice)))

export const notify = (notice: Notice) =>
  setNotices(withNotice(notices$.peek(), notice))

export const dismissNotice = (id: string) =>
  setNotices(withoutNotice(notices$.peek(), id))

export const changeSent = (change: Change) =>
  setNotices(noticesOnSend(notices$.peek(), change))

export const changeSaved = (change: Change) =>
  setNotices(noticesOnSave(notices$.peek(), change))
