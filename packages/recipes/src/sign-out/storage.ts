// The part of the answer that is the same in every library. Copy it with the store.
import { useSyncExternalStore } from 'react'
import { APP_NAME, currentUser, onUserChange, type User } from './session.ts'

export type TextStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>

const unstoredKeys = new Set<string>()
const writes = new EventTarget()

/** For what outlasts a user. When storage is full, `useStorageFull` says so and nothing throws. */
export const deviceStorage: TextStorage = {
  getItem: (key) => localStorage.getItem(key),
  removeItem: (key) => localStorage.removeItem(key),
  setItem(key, text) {
    try {
      localStorage.setItem(key, text)
      unstoredKeys.delete(key)
    } catch {
      unstoredKeys.add(key)
    }
    writes.dispatchEvent(new Event('write'))
  },
}

function onWrite(listener: () => void) {
  writes.addEventListener('write', listener)
  return () => writes.removeEventListener('write', listener)
}

export const useStorageFull = () => useSyncExternalStore(onWrite, () => unstoredKeys.size > 0)

const ALL_USERS = `users:${APP_NAME}:`
const prefixOf = (user: User | null) => `${ALL_USERS}${user}:`

/** Keeps a user's data under that user's keys, where nobody else's page looks for it. */
export const userStorage = (user: User | null): TextStorage => ({
  getItem: (key) => deviceStorage.getItem(prefixOf(user) + key),
  removeItem: (key) => deviceStorage.removeItem(prefixOf(user) + key),
  setItem(key, text) {
    // This tab may not have heard yet that its user has left.
    if (user && user === currentUser()) deviceStorage.setItem(prefixOf(user) + key, text)
  },
})

// It asks who is here now, and not who left, so it is safe in any tab however late it runs.
function forgetOtherUsers() {
  const own = prefixOf(currentUser())
  for (const key of [...Object.keys(localStorage), ...unstoredKeys]) {
    if (!key.startsWith(ALL_USERS) || key.startsWith(own)) continue
    localStorage.removeItem(key)
    unstoredKeys.delete(key)
  }
  writes.dispatchEvent(new Event('write'))
}

// On load too, because a session can end while no tab is open.
forgetOtherUsers()
onUserChange(forgetOtherUsers)
