import { NoticeStack } from '@state-lab/ui'
import { useAtomValue, useSetAtom } from 'jotai'
import { shownNoticesAtom } from '../state/derived.ts'
import { dismissNoticeAtom, notifyAtom } from '../state/notices.ts'
import { onlineAtom } from '../state/sync.ts'
import { submitAtom } from '../state/tasks.ts'

export function Notices() {
  const notices = useAtomValue(shownNoticesAtom)
  const online = useAtomValue(onlineAtom)
  const submit = useSetAtom(submitAtom)
  const notify = useSetAtom(notifyAtom)
  const dismissNotice = useSetAtom(dismissNoticeAtom)
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onSend={submit}
      onNotify={notify}
      onDismiss={dismissNotice}
    />
  )
}
