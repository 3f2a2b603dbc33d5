import { observer } from '@legendapp/state/react'
import { NoticeStack } from '@state-lab/ui'
import { getNotices } from '../state/derived.ts'
import { dismissNotice, notify } from '../state/notices.ts'
import { sync$ } from '../state/sync.ts'
import { submit } from '../state/tasks.ts'

export const Notices = observer(function Notices() {
  const notices = getNotices()
  const online = sync$.online.get()
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onSend={submit}
      onNotify={notify}
      onDismiss={dismissNotice}
    />
  )
})
