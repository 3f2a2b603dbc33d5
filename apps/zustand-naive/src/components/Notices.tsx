import { NoticeStack } from '@state-lab/ui'
import { selectNotices } from '../state/derived.ts'
import { useStore } from '../state/store.ts'

export function Notices() {
  const state = useStore()
  const { online, submit, notify, dismissNotice } = state
  return (
    <NoticeStack
      notices={selectNotices(state)}
      online={online}
      onSend={submit}
      onNotify={notify}
      onDismiss={dismissNotice}
    />
  )
}
