import { type Notice, UNDO_MS, withNotice } from '@state-lab/domain'
import { useCallback, useState } from 'react'

export type NoticesState = ReturnType<typeof useNotices>

export function useNotices() {
  const [notices, setNotices] = useState<readonly Notice[]>([])

  const dismissNotice = useCallback(
    (id: string) => setNotices((current) => current.filter((notice) => notice.id !== id)),
    [],
  )

  const notify = useCallback(
    (notice: Notice) => {
      setNotices((current) => withNotice(current, notice))
      if (notice.kind === 'undo') setTimeout(dismissNotice, UNDO_MS, notice.id)
    },
    [dismissNotice],
  )

  return { notices, notify, dismissNotice }
}
