import {
  type Change,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import { proxy, ref } from 'valtio'

// A notice can hold thousands of tasks. Without `ref`, each would get a proxy.
export const noticesState = proxy({ notices: ref<readonly Notice[]>([]) })

export function notify(notice: Notice) {
  noticesState.notices = ref(withNotice(noticesState.notices, notice))
}

export function dismissNotice(id: string) {
  noticesState.notices = ref(withoutNotice(noticesState.notices, id))
}

export function changeSent(change: Change) {
  noticesState.notices = ref(noticesOnSend(noticesState.notices, change))
}

export function changeSaved(change: Change) {
  noticesState.notices = ref(noticesOnSave(noticesState.notices, change))
}
