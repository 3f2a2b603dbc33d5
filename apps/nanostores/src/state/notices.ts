import { type Notice, withNotice, withoutNotice } from '@state-lab/domain'
import { atom } from 'nanostores'

export const $notices = atom<readonly Notice[]>([])

export function notify(notice: Notice) {
  $notices.set(withNotice($notices.get(), notice))
}

export function dismissNotice(id: string) {
  $notices.set(withoutNotice($notices.get(), id))
}
