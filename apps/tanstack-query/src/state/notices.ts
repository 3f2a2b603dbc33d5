import { type Notice, UNDO_MS, withNotice } from '@state-lab/domain'
import type { SliceCreator } from './store.ts'

export type NoticesSlice = {
  notices: readonly Notice[]
  /** Whether the live connection is up. */
  online: boolean
  notify: (notice: Notice) => void
  dismissNotice: (id: string) => void
}

export const createNoticesSlice: SliceCreator<NoticesSlice> = (set, get) => ({
  notices: [],
  online: true,

  notify(notice) {
    set(({ notices }) => ({ notices: withNotice(notices, notice) }), false, 'notices/add')
    if (notice.kind === 'undo') setTimeout(get().dismissNotice, UNDO_MS, notice.id)
  },

  dismissNotice: (id) =>
    set(
      ({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }),
      false,
      'notices/dismiss',
    ),
})
