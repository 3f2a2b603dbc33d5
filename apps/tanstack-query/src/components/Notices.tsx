import { NoticeStack } from '@state-lab/ui'
import { useNotices } from '../state/derived.ts'
import { useStore } from '../state/store.ts'
import { useTaskActions } from '../state/tasks.ts'

export function Notices() {
  const notices = useNotices()
  const online = useStore((state) => state.online)
  const { submit } = useTaskActions()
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
