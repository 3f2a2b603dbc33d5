import { type Notice, UNDO_MS, withNotice } from '@state-lab/domain'
import type { SliceCreator } from './store.ts'

export type NoticesSlice = {
  notices: readonly Notice[]
  notify: (notice: Notice) => void
  dismissNotice: (id: string) => void
  acceptNotice: (notice: Notice) => Promise<void>
}

export const createNoticesSlice: SliceCreator<NoticesSlice> = (set, get) => ({
  notices: [],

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

  acceptNotice(notice) {
    get().dismissNotice(notice.id)
    return get().submit(notice.offer)
  },
})
