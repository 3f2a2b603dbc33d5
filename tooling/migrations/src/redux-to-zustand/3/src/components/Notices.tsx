import { NoticeStack } from '@state-lab/ui'
import { selectNotices } from '../state/derived.ts'
import { useAppDispatch, useAppSelector } from '../state/store.ts'
import { selectOnline } from '../state/sync.ts'
import { submit } from '../state/tasks.ts'
import { useStore } from '../state/zustand-store.ts'

export function Notices() {
  const raised = useStore((state) => state.notices)
  const notify = useStore((state) => state.notify)
  const dismissNotice = useStore((state) => state.dismissNotice)
  const notices = useAppSelector((state) => selectNotices(state, raised))
  const online = useAppSelector(selectOnline)
  const dispatch = useAppDispatch()
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onSend={(change) => dispatch(submit(change))}
      onNotify={notify}
      onDismiss={dismissNotice}
    />
  )
}
