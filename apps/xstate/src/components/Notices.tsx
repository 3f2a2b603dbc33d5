import { NoticeStack } from '@state-lab/ui'
import { useSelector } from '@xstate/react'
import { actors } from '../state/store.ts'

export function Notices() {
  const notices = useSelector(actors.notices, (snapshot) => snapshot.context.notices)
  const online = useSelector(actors.sync, (snapshot) => snapshot.matches({ connection: 'online' }))
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onAccept={(notice) => actors.tasks.send({ type: 'acceptNotice', notice })}
      onDismiss={(id) => actors.notices.send({ type: 'dismissNotice', id })}
    />
  )
}
