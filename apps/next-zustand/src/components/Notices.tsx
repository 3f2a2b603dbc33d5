import { NoticeStack } from '@state-lab/ui'
import { selectNotices } from '../state/derived.ts'
import { useStore } from '../state/store.ts'

export function Notices() {
  const notices = useStore(selectNotices)
  const online = useStore((state) => state.online)
  const submit = useStore((state) => state.submit)
  const notify = useStore((state) => state.notify)
  const dismissNotice = useStore((state) => state.dismissNotice)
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
