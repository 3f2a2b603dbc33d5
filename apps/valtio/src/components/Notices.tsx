import { NoticeStack } from '@state-lab/ui'
import { useSnapshot } from 'valtio'
import { dismissNotice, noticesState } from '../state/notices.ts'
import { syncState } from '../state/sync.ts'
import { acceptNotice } from '../state/tasks.ts'

export function Notices() {
  const { notices } = useSnapshot(noticesState)
  const { online } = useSnapshot(syncState)
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onAccept={acceptNotice}
      onDismiss={dismissNotice}
    />
  )
}
