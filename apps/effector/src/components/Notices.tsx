import { NoticeStack } from '@state-lab/ui'
import { useUnit } from 'effector-react'
import { $notices, noticeDismissed, noticeRaised } from '../state/notices.ts'
import { $online } from '../state/sync.ts'
import { saveFx } from '../state/tasks.ts'

export function Notices() {
  const [notices, online] = useUnit([$notices, $online])
  const [submit, notify, dismissNotice] = useUnit([
    saveFx,
    noticeRaised,
    noticeDismissed,
  ])
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onSend={submit}
      onNotify={notify}
      onDismiss={dismissNotice}
    />
  )
}
