import { NoticeStack } from '@state-lab/ui'
import { selectNotices } from '../state/derived.ts'
import { noticeDismissed, noticeRaised } from '../state/notices.ts'
import { useAppDispatch, useAppSelector } from '../state/store.ts'
import { selectOnline } from '../state/sync.ts'
import { submit } from '../state/tasks.ts'

export function Notices() {
  const notices = useAppSelector(selectNotices)
  const online = useAppSelector(selectOnline)
  const dispatch = useAppDispatch()
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onSend={(change) => dispatch(submit(change))}
      onNotify={(notice) => dispatch(noticeRaised(notice))}
      onDismiss={(id) => dispatch(noticeDismissed(id))}
    />
  )
}
