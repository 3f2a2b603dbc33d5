import { noticesNow } from '@state-lab/domain'
import { NoticeStack } from '@state-lab/ui'
import { useSnapshot } from 'valtio'
import { dismissNotice, noticesState, notify } from '../state/notices.ts'
import { syncState } from '../state/sync.ts'
import { submit, tasksState } from '../state/tasks.ts'

export function Notices() {
  const { notices } = useSnapshot(noticesState)
  const { load, online } = useSnapshot(syncState)
  const { all } = useSnapshot(tasksState)
  return (
    <NoticeStack
      notices={noticesNow(notices, load.status === 'ready' ? all : undefined)}
      online={online}
      onSend={submit}
      onNotify={notify}
      onDismiss={dismissNotice}
    />
  )
}
