import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  onUserChange,
  type TextStorage,
  type User,
  userStorage,
} from '@state-lab/recipes/sign-out'
import { useState, useSyncExternalStore } from 'react'
import useSWR from 'swr'
import useSWRMutation from 'swr/mutation'

// With `<SWRConfig key={user}>`, each user gets a new cache, and a late reply
// lands in the old one. Take `mutate` from a hook: the one that 'swr' exports
// knows only the default cache.
export const sessionConfig = { provider: () => new Map() }

export const useMessages = () => useSWR('messages', () => fetchMessages())

// It shares the list's key, so SWR loads the list again afterwards.
export const useCopy = () =>
  useSWRMutation(
    'messages',
    (_key, { arg: subject }: { arg: string }) =>
      copyMessage(subject).catch((cause) => {
        throw new Error(`Couldn’t copy “${subject}”.`, { cause })
      }),
    { throwOnError: false },
  )

export const useUser = () => useSyncExternalStore(onUserChange, currentUser)

// This writes to storage in the event handler. An effect would also write on
// every mount.
function useStored(storage: TextStorage, key: string) {
  const [text, setText] = useState(() => storage.getItem(key) ?? '')
  function store(next: string) {
    setText(next)
    storage.setItem(key, next)
  }
  return [text, store] as const
}

// The theme belongs to the device, so it is kept above the provider.
export const useDark = () => useStored(deviceStorage, 'swr-dark')

// Call this hook below the provider, whose `key` resets it for each user.
export const useDraft = (user: User) => useStored(userStorage(user), 'draft')
