import { type Notice, withNotice, withoutNotice } from '@state-lab/domain'
import { atom } from 'jotai'

export const noticesAtom = atom<readonly Notice[]>([])

export const notifyAtom = atom(null, (_get, set, notice: Notice) =>
  set(noticesAtom, (notices) => withNotice(notices, notice)),
)

export const dismissNoticeAtom = atom(null, (_get, set, id: string) =>
  set(noticesAtom, (notices) => withoutNotice(notices, id)),
)
