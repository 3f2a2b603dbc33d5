import { NoticeStack } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'

export const Notices = observer(function Notices() {
  const { notices, sync, tasks } = useStore()
  return (
    <NoticeStack
      notices={notices.shown}
      online={sync.online}
      onSend={(change) => tasks.submit(change)}
      onNotify={(notice) => notices.notify(notice)}
      onDismiss={(id) => notices.dismissNotice(id)}
    />
  )
})
