import { type Notice, withNotice, withoutNotice } from '@state-lab/domain'
import type { SliceCreator } from './store.ts'

export type NoticesSlice = {
  notices: readonly Notice[]
  notify: (notice: Notice) => void
  dismissNotice: (id: string) => void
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
})
