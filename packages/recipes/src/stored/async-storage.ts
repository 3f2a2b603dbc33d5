import { request } from '../network.ts'

/** A mock of IndexedDB or React Native's AsyncStorage: a read is slow, and any call can fail. */
export const asyncStorage = {
  getItem: (key: string) => request(`read ${key}`, () => localStorage.getItem(key)),
  setItem: async (key: string, text: string) => localStorage.setItem(key, text),
  removeItem: async (key: string) => localStorage.removeItem(key),

  /** Calls back when another tab writes this key. Returns a function that stops it. */
  subscribe: (key: string, listener: (text: string | null) => void) => {
    const onStorage = (event: StorageEvent) => event.key === key && listener(event.newValue)
    window.addEventListener('storage', onStorage)
    return () => window.removeEventListener('storage', onStorage)
  },
}
