import { NoticeStack } from '@state-lab/ui'
import { useSetAtom } from 'jotai'
import { shownNoticesAtom } from '../state/derived.ts'
import { useHydratedValue } from '../state/hydration.ts'
import { dismissNoticeAtom, notifyAtom } from '../state/notices.ts'
import { onlineAtom } from '../state/sync.ts'
import { submitAtom } from '../state/tasks.ts'

export function Notices() {
  const notices = useHydratedValue(shownNoticesAtom)
  const online = useHydratedValue(onlineAtom)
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
