import {
  type Change,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import type { SliceCreator } from './store.ts'

export type NoticesSlice = {
  notices: readonly Notice[]
  /** Whether the live connection is up. */
  online: boolean
  notify: (notice: Notice) => void
  dismissNotice: (id: string) => void
  changeSent: (change: Change) => void
  changeSaved: (change: Change) => void
}

export const createNoticesSlice: SliceCreator<NoticesSlice> = (set) => ({
  notices: [],
  online: true,

  notify: (notice) =>
    set(({ notices }) => ({ notices: withNotice(notices, notice) })),
  dismissNotice: (id) =>
    set(({ notices }) => ({ notices: withoutNotice(notices, id) })),
  changeSent: (change) =>
    set(({ notices }) => ({ notices: noticesOnSend(notices, change) })),
  changeSaved: (change) =>
    set(({ notices }) => ({ notices: noticesOnSave(notices, change) })),
})
