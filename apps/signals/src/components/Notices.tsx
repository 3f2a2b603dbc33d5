import { useSignals } from '@preact/signals-react/runtime'
import { NoticeStack } from '@state-lab/ui'
import { useApp } from '../state/store.ts'

export function Notices() {
  useSignals()
  const app = useApp()
  const notices = app.shownNotices.value
  const online = app.sync.online.value
  const { submit } = app.tasks
  const { notify, dismissNotice } = app.notices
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
