import { createModel, signal } from '@preact/signals-react'
import {
  type Change,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'

export const NoticesModel = createModel(() => {
  const notices = signal<readonly Notice[]>([])
  return {
    notices,
    notify(notice: Notice) {
      notices.value = withNotice(notices.value, notice)
    },
    dismissNotice(id: string) {
      notices.value = withoutNotice(notices.value, id)
    },
    changeSent(change: Change) {
      notices.value = noticesOnSend(notices.value, change)
    },
    changeSaved(change: Change) {
      notices.value = noticesOnSave(notices.value, change)
    },
  }
})
