import { useSignals } from '@preact/signals-react/runtime'
import { NoticeStack } from '@state-lab/ui'
import { app } from '../state/store.ts'

export function Notices() {
  useSignals()
  const notices = app.notices.notices.value
  const online = app.sync.online.value
  const { acceptNotice } = app.tasks
  const { dismissNotice } = app.notices
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onAccept={acceptNotice}
      onDismiss={dismissNotice}
    />
  )
}
