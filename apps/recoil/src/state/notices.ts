import { type Notice, UNDO_MS, withNotice } from '@state-lab/domain'
import { atom, useSetRecoilState } from 'recoil'

export const noticesState = atom<readonly Notice[]>({ key: 'notices', default: [] })

export function useNoticeActions() {
  const setNotices = useSetRecoilState(noticesState)

  function notify(notice: Notice) {
    setNotices((notices) => withNotice(notices, notice))
    if (notice.kind === 'undo') setTimeout(dismissNotice, UNDO_MS, notice.id)
  }

  function dismissNotice(id: string) {
    setNotices((notices) => notices.filter((notice) => notice.id !== id))
  }

  return { notify, dismissNotice }
}
