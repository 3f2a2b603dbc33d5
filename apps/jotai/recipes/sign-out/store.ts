import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  type Message,
  onUserChange,
  type TextStorage,
  type User,
  userStorage,
} from '@state-lab/recipes/sign-out'
import { atom } from 'jotai'
import {
  atomWithRefresh,
  atomWithStorage,
  createJSONStorage,
  unwrap,
} from 'jotai/utils'

function storedAtom<Value>(storage: TextStorage, key: string, initial: Value) {
  const json = createJSONStorage<Value>(() => storage)
  return atomWithStorage(key, initial, json, { getOnInit: true })
}

// These two are read above the `<Provider key={user}>`, so they outlive it.
export const darkAtom = storedAtom(deviceStorage, 'jotai-dark', false)
export const userAtom = atom(currentUser())
userAtom.onMount = onUserChange

// An atom holds no value: a store does. Each user's Provider makes a new one,
// so the atoms below need no reset, and a late reply lands in the old store.
export const unreadOnlyAtom = atom(false)

// Storage outlives a store, so this atom is made for one user's keys.
export const createDraftAtom = (user: User) =>
  storedAtom(userStorage(user), 'draft', '')

type Inbox = { messages: Message[]; status: 'loading' | 'ready' | 'failed' }

const requestAtom = atomWithRefresh(
  async (_get, { signal }): Promise<Inbox> => {
    try {
      return { status: 'ready', messages: await fetchMessages(signal) }
    } catch {
      return { status: 'failed', messages: [] }
    }
  },
)

// `unwrap` gives a value in the meantime, where the async atom would suspend.
export const inboxAtom = unwrap(requestAtom, (previous): Inbox => ({
  status: 'loading',
  messages: previous?.messages ?? [],
}))

export const shownAtom = atom((get) =>
  get(inboxAtom).messages.filter(
    ({ unread }) => unread || !get(unreadOnlyAtom),
  ),
)

const notCopiedAtom = atom('')

export const copyAtom = atom(
  (get) => get(notCopiedAtom),
  async (_get, set, subject: string) => {
    set(notCopiedAtom, '')
    await copyMessage(subject).then(
      () => set(requestAtom),
      () => set(notCopiedAtom, subject),
    )
  },
)
