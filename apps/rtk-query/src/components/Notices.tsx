import { NoticeStack } from '@state-lab/ui'
import { acceptNotice, dismissNotice, selectNotices } from '../state/notices.ts'
import { useAppDispatch, useAppSelector } from '../state/store.ts'
import { selectOnline } from '../state/sync.ts'

export function Notices() {
  const notices = useAppSelector(selectNotices)
  const online = useAppSelector(selectOnline)
  const dispatch = useAppDispatch()
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onAccept={(notice) => dispatch(acceptNotice(notice))}
      onDismiss={(id) => dispatch(dismissNotice(id))}
    />
  )
}
