import { noticesNow, type Task } from '@state-lab/domain'
import { NoticeStack } from '@state-lab/ui'
import { useNotices, useSubmit } from '../state/store.ts'
import { useLive } from '../state/sync.tsx'

/** Retry acts on the tasks as they are now, on a page that has them. */
export function Notices({ tasks }: { tasks?: Task[] | undefined }) {
  const [notices, dispatch] = useNotices()
  const { online } = useLive()
  const submit = useSubmit()
  return (
    <NoticeStack
      notices={noticesNow(notices, tasks)}
      online={online}
      onSend={submit}
      onNotify={(notice) => dispatch({ type: 'notified', notice })}
      onDismiss={(id) => dispatch({ type: 'dismissed', id })}
    />
  )
}
