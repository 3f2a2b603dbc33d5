import {
  type Change,
  type Notice,
  noticesNow,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import { makeAutoObservable, observableRef } from 'mobx'
import type { RootStore } from './store.ts'

export class NoticesStore {
  readonly root: RootStore
  notices: readonly Notice[] = []

  constructor(root: RootStore) {
    this.root = root
    // A notice can hold thousands of tasks, which a deep observable would copy.
    makeAutoObservable(this, { root: false, notices: observableRef })
  }

  /** Retry acts on the tasks as they are now, once they have loaded. */
  get shown() {
    const { sync, tasks } = this.root
    // With no failure, this does not read the tasks, and so does not track them.
    const needsTasks =
      sync.load.status === 'ready' && this.notices.some(({ failed }) => failed)
    return noticesNow(this.notices, needsTasks ? tasks.asJson : undefined)
  }

  notify(notice: Notice) {
    this.notices = withNotice(this.notices, notice)
  }

  dismissNotice(id: string) {
    this.notices = withoutNotice(this.notices, id)
  }

  changeSent(change: Change) {
    this.notices = noticesOnSend(this.notices, change)
  }

  changeSaved(change: Change) {
    this.notices = noticesOnSave(this.notices, change)
  }
}
