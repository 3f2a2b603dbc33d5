import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  type Message,
  onUserChange,
  type User,
  userStorage,
} from '@state-lab/recipes/sign-out'
import { makeAutoObservable, runInAction } from 'mobx'

const DARK = 'mobx-dark'

/** Everything that belongs to one user. It is never reset, only replaced. */
export class InboxStore {
  readonly user: User
  draft: string
  messages: Message[] = []
  status: 'loading' | 'ready' | 'failed' = 'loading'
  notCopied = ''
  unreadOnly = false

  constructor(user: User) {
    this.user = user
    this.draft = userStorage(user).getItem('draft') ?? ''
    makeAutoObservable(this)
    void this.load()
  }

  get shown() {
    return this.messages.filter(({ unread }) => unread || !this.unreadOnly)
  }

  // A late reply fills this object, which by then nothing shows.
  async load() {
    this.status = 'loading'
    try {
      const messages = await fetchMessages()
      runInAction(() => {
        this.messages = messages
        this.status = 'ready'
      })
    } catch {
      runInAction(() => (this.status = 'failed'))
    }
  }

  async copy(subject: string) {
    this.notCopied = ''
    await copyMessage(subject).then(
      (copy) => runInAction(() => this.messages.push(copy)),
      () => runInAction(() => (this.notCopied = subject)),
    )
  }

  toggleUnread() {
    this.unreadOnly = !this.unreadOnly
  }

  setDraft(draft: string) {
    this.draft = draft
    userStorage(this.user).setItem('draft', draft)
  }
}

class RootStore {
  dark = deviceStorage.getItem(DARK) === 'true'
  inbox: InboxStore | null = null

  constructor() {
    makeAutoObservable(this)
  }

  setUser(user: User | null) {
    this.inbox = user && new InboxStore(user)
  }

  toggleDark() {
    this.dark = !this.dark
    deviceStorage.setItem(DARK, String(this.dark))
  }
}

export const root = new RootStore()
root.setUser(currentUser())

// This listens for a change of user, so it also runs when another tab signs
// out.
onUserChange((user) => root.setUser(user))
