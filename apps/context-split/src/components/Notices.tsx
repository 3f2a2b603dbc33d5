import { NoticeStack } from '@state-lab/ui'
import { useTasks, useTasksDispatch } from '../state/contexts.ts'
import { useNotices } from '../state/derived.ts'
import { useTaskActions } from '../state/tasks.ts'

export function Notices() {
  const notices = useNotices()
  const { online } = useTasks()
  const { submit } = useTaskActions()
  const dispatch = useTasksDispatch()
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onSend={submit}
      onNotify={(notice) => dispatch({ type: 'notified', notice })}
      onDismiss={(id) => dispatch({ type: 'dismissed', id })}
    />
  )
}
