import { useStore } from '@nanostores/react'
import { NoticeStack } from '@state-lab/ui'
import { $shownNotices } from '../state/derived.ts'
import { dismissNotice, notify } from '../state/notices.ts'
import { $online } from '../state/sync.ts'
import { submit } from '../state/tasks.ts'

export function Notices() {
  const notices = useStore($shownNotices)
  const online = useStore($online)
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
