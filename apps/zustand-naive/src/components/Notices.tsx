import { NoticeStack } from '@state-lab/ui'
import { useStore } from '../state/store.ts'

export function Notices() {
  const { notices, online, acceptNotice, dismissNotice } = useStore()
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onAccept={acceptNotice}
      onDismiss={dismissNotice}
    />
  )
}
