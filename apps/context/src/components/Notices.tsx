import { NoticeStack } from '@state-lab/ui'
import { useAppState } from '../state/contexts.ts'

export function Notices() {
  const { notices, online, submit, notify, dismissNotice } = useAppState()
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
