import { NoticeStack } from '@state-lab/ui'
import { useRecoilValue } from 'recoil'
import { noticesState, useNoticeActions } from '../state/notices.ts'
import { onlineState } from '../state/sync.ts'
import { useTaskActions } from '../state/tasks.ts'

export function Notices() {
  const notices = useRecoilValue(noticesState)
  const online = useRecoilValue(onlineState)
  const { acceptNotice } = useTaskActions()
  const { dismissNotice } = useNoticeActions()
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onAccept={acceptNotice}
      onDismiss={dismissNotice}
    />
  )
}
