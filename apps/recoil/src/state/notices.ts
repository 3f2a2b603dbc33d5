import { type Notice, withNotice, withoutNotice } from '@state-lab/domain'
import { atom, useSetRecoilState } from 'recoil'

export const noticesState = atom<readonly Notice[]>({
  key: 'notices',
  default: [],
})

export function useNoticeActions() {
  const setNotices = useSetRecoilState(noticesState)
  return {
    notify: (notice: Notice) =>
      setNotices((notices) => withNotice(notices, notice)),
    dismissNotice: (id: string) =>
      setNotices((notices) => withoutNotice(notices, id)),
  }
}
