import { NoticeStack } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'

export const Notices = observer(function Notices() {
  const { notices, acceptNotice, dismissNotice } = useStore().notices
  const { online } = useStore().sync
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onAccept={acceptNotice}
      onDismiss={dismissNotice}
    />
  )
})
