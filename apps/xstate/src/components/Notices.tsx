import { noticesNow } from '@state-lab/domain'
import { NoticeStack } from '@state-lab/ui'
import { useSelector } from '@xstate/react'
import { selectTasks } from '../state/derived.ts'
import { actors } from '../state/store.ts'
import { submit } from '../state/tasks.ts'

export function Notices() {
  const notices = useSelector(actors.notices, (snapshot) => snapshot.context)
  const tasks = useSelector(actors.tasks, selectTasks)
  const sync = useSelector(actors.sync, (snapshot) => snapshot)
  return (
    <NoticeStack
      notices={noticesNow(
        notices,
        sync.matches({ load: 'ready' }) ? tasks : undefined,
      )}
      online={sync.matches({ connection: 'online' })}
      onSend={(change) => submit(actors.tasks, change)}
      onNotify={(notice) =>
        actors.notices.send({ type: 'notice.show', notice })
      }
      onDismiss={(id) => actors.notices.send({ type: 'notice.dismiss', id })}
    />
  )
}
