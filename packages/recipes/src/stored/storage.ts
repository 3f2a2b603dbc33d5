// The part of the answer that is the same in every library. Copy it with the store.
import { asyncStorage } from './async-storage.ts'
import { parseSettings, parseStored, type Unchecked } from './settings.ts'

/** What each key holds, as far as this tab has heard. */
const latest = new Map<string, string | null>()

/** False if opening it changes or drops anything, as damage and a migration both do. */
function opensUnchanged(text: string) {
  const { state, version } = parseStored(text)
  const opened: Unchecked = parseSettings(state)
  return version > 0 && Object.entries(state).every(([field, value]) => opened[field] === value)
}

/** `asyncStorage`, with no stale reads and with backups. Stay subscribed to a key that you read. */
export const settingsStorage = {
  async getItem(key: string) {
    if (!latest.has(key)) {
      const text = await asyncStorage.getItem(key)
      // What another tab wrote during the read is newer.
      if (!latest.has(key)) latest.set(key, text)
    }
    return latest.get(key) ?? null
  },

  /** Keeps a copy of damaged or older data first. If that fails, so does the write. */
  async setItem(key: string, text: string) {
    const old = latest.get(key)
    if (old && !opensUnchanged(old)) await asyncStorage.setItem(`${key}:backup:${Date.now()}`, old)
    latest.set(key, text)
    await asyncStorage.setItem(key, text)
  },

  removeItem(key: string) {
    latest.delete(key)
    return asyncStorage.removeItem(key)
  },

  subscribe(key: string, listener: (text: string | null) => void) {
    const stop = asyncStorage.subscribe(key, (text) => {
      latest.set(key, text)
      listener(text)
    })
    return () => {
      stop()
      latest.delete(key)
    }
  },
}
