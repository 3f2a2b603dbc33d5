import { type Notice, withNotice, withoutNotice } from '@state-lab/domain'
import { useState } from 'react'

export type NoticesState = ReturnType<typeof useNotices>

export function useNotices() {
  const [notices, setNotices] = useState<readonly Notice[]>([])

  function notify(notice: Notice) {
    setNotices((current) => withNotice(current, notice))
  }

  function dismissNotice(id: string) {
    setNotices((current) => withoutNotice(current, id))
  }

  return { notices, setNotices, notify, dismissNotice }
}
