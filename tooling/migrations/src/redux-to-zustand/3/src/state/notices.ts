import {
  type Change,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import type { SliceCreator } from './zustand-store.ts'

export type NoticesSlice = {
  notices: readonly Notice[]
  notify: (notice: Notice) => void
  dismissNotice: (id: string) => void
  changeSent: (change: Change) => void
  changeSaved: (change: Change) => void
}

export const createNoticesSlice: SliceCreator<NoticesSlice> = (set) => ({
  notices: [],

  notify: (notice) =>
    set(
      ({ notices }) => ({ notices: withNotice(notices, notice) }),
      false,
      'notices/add',
    ),

  dismissNotice: (id) =>
    set(
      ({ notices }) => ({ notices: withoutNotice(notices, id) }),
      false,
      'notices/dismiss',
    ),

  // The tasks call these two, until they are in this store too.
  changeSent: (change) =>
    set(({ notices }) => ({ notices: noticesOnSend(notices, change) })),
  changeSaved: (change) =>
    set(({ notices }) => ({ notices: noticesOnSave(notices, change) })),
})
