import type { ShownNotice } from '@state-lab/domain'
import { NoticeStack } from '@state-lab/ui'
import { type Dispatch, memo } from 'react'
import type { NoticesEvent } from '../state/notices.ts'
import type { TaskActions } from '../state/tasks.ts'

type Props = {
  notices: readonly ShownNotice[]
  online: boolean
  dispatch: Dispatch<NoticesEvent>
  actions: TaskActions
}

export const Notices = memo(function Notices({
  notices,
  online,
  dispatch,
  actions,
}: Props) {
  return (
    <NoticeStack
      notices={notices}
      online={online}
      onSend={actions.submit}
      onNotify={(notice) => dispatch({ type: 'notified', notice })}
      onDismiss={(id) => dispatch({ type: 'dismissed', id })}
    />
  )
})
