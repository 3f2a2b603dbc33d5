import { useSelector } from '@legendapp/state/react'
import { NoticeStack } from '@state-lab/ui'
import { dismissNotice, notices$ } from '../state/notices.ts'
import { sync$ } from '../state/sync.ts'
import { acceptNotice } from '../state/tasks.ts'

export function Notices() {
  const notices = useSelector(() => notices$.get())
  const online = useSelector(sync$.online)
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onAccept={acceptNotice}
      onDismiss={dismissNotice}
    />
  )
}
