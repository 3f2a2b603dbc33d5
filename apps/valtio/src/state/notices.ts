import { type Notice, UNDO_MS, withNotice } from '@state-lab/domain'
import { proxy, ref } from 'valtio'

// A notice can offer thousands of tasks, each of which would get a proxy without `ref`.
export const noticesState = proxy({ notices: ref<readonly Notice[]>([]) })

export function notify(notice: Notice) {
  noticesState.notices = ref(withNotice(noticesState.notices, notice))
  if (notice.kind === 'undo') setTimeout(dismissNotice, UNDO_MS, notice.id)
}

export function dismissNotice(id: string) {
  noticesState.notices = ref(noticesState.notices.filter((notice) => notice.id !== id))
}
