import { type Notice, UNDO_MS, withNotice } from '@state-lab/domain'
import { atom } from 'jotai'

export const noticesAtom = atom<readonly Notice[]>([])

export const notifyAtom = atom(null, (_get, set, notice: Notice) => {
  set(noticesAtom, (notices) => withNotice(notices, notice))
  if (notice.kind === 'undo') setTimeout(() => set(dismissNoticeAtom, notice.id), UNDO_MS)
})

export const dismissNoticeAtom = atom(null, (_get, set, id: string) =>
  set(noticesAtom, (notices) => notices.filter((notice) => notice.id !== id)),
)
