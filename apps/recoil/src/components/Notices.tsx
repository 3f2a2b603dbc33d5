import { NoticeStack } from '@state-lab/ui'
import { useRecoilValue } from 'recoil'
import { shownNoticesState } from '../state/derived.ts'
import { useNoticeActions } from '../state/notices.ts'
import { onlineState } from '../state/sync.ts'
import { useTaskActions } from '../state/tasks.ts'

export function Notices() {
  const notices = useRecoilValue(shownNoticesState)
  const online = useRecoilValue(onlineState)
  const { submit } = useTaskActions()
  const { notify, dismissNotice } = useNoticeActions()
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
