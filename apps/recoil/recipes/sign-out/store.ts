import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  type Message,
  onUserChange,
  type TextStorage,
  userStorage,
} from '@state-lab/recipes/sign-out'
import {
  atom,
  type AtomEffect,
  type MutableSnapshot,
  selector,
  useRecoilCallback,
} from 'recoil'

function stored<Value>(
  key: string,
  open: () => TextStorage,
): AtomEffect<Value> {
  return ({ setSelf, onSet }) => {
    // An effect runs once in each root, so a root keeps its own user's storage.
    const storage = open()
    try {
      setSelf(JSON.parse(storage.getItem(key) ?? ''))
    } catch {
      // With nothing stored, or with damage, the default stands.
    }
    onSet((value) => storage.setItem(key, JSON.stringify(value)))
  }
}

// These two are read in the outer RecoilRoot, which is never replaced.
export const darkState = atom({
  key: 'dark',
  default: false,
  effects: [stored<boolean>('recoil-dark', () => deviceStorage)],
})

export const userState = atom({
  key: 'user',
  default: currentUser(),
  effects: [({ setSelf }) => onUserChange(setSelf)],
})

// The atoms below are read in a `<RecoilRoot key={user}>`, which resets them.
export const unreadOnlyState = atom({ key: 'unreadOnly', default: false })
export const copiesState = atom<Message[]>({ key: 'copies', default: [] })
export const notCopiedState = atom({ key: 'notCopied', default: '' })

export const draftState = atom({
  key: 'draft',
  default: '',
  effects: [stored<string>('draft', () => userStorage(currentUser()))],
})

// A selector's cache is shared by all roots, so a new root does not clear it.
// This gives each root, and each retry, a dependency that no other has had.
export const requestIdState = atom<object>({ key: 'requestId' })

export const startSession = ({ set }: MutableSnapshot) =>
  set(requestIdState, {})

export const messagesQuery = selector({
  key: 'messages',
  get: ({ get }) => {
    get(requestIdState)
    return fetchMessages()
  },
  // By default, every user's answer would be kept for good.
  cachePolicy_UNSTABLE: { eviction: 'most-recent' },
})

// `set` belongs to the root that it was called in, however late it runs.
export const useCopy = () =>
  useRecoilCallback(({ set }) => async (subject: string) => {
    set(notCopiedState, '')
    await copyMessage(subject).then(
      (copy) => set(copiesState, (copies) => [...copies, copy]),
      () => set(notCopiedState, subject),
    )
  })
