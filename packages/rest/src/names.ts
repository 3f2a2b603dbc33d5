import { randomId } from '@state-lab/domain'

const OWN = /^api:\+*/

/**
 * Pairs task ids with records' keys. An id follows from its key, except that a task added here
 * keeps the id that the page gave it, so its row stays mounted. Those pairs are stored, so that an
 * unsaved change means the same task in another tab and after a reload.
 */
export function createNames(home: string) {
  const prefix = `tasks:id:${home}:`
  const keys = new Map<string, string>()
  const ids = new Map<string, string>()

  function unstore(id: string) {
    if (keys.has(id)) withStorage((storage) => storage.removeItem(prefix + keys.get(id)))
  }

  function pair(id: string, key: string) {
    unstore(id)
    keys.delete(ids.get(key) ?? '')
    ids.delete(keys.get(id) ?? '')
    keys.set(id, key)
    ids.set(key, id)
    withStorage((storage) => storage.setItem(prefix + key, id))
    return id
  }

  withStorage((storage) => {
    for (const [name, id] of Object.entries<string>(storage)) {
      if (name.startsWith(prefix)) pair(id, name.slice(prefix.length))
    }
  })

  return {
    pair,
    unstore,
    keyOf: (id: string) => keys.get(id) ?? (OWN.test(id) ? id.replace(OWN, '') : undefined),
    /** `mark` is what a create with no answer was paired with, in place of a key. */
    idOf(key: string, mark = key) {
      // Padded, because tasks that were created at the same time are sorted by id.
      const own = `api:${key.padStart(32, '+')}`
      const known = ids.get(key) ?? ids.get(mark)
      const fromAnotherTab = () => withStorage((storage) => storage.getItem(prefix + key))
      return known ?? fromAnotherTab() ?? (keys.has(own) ? pair(randomId(), key) : own)
    },
  }
}

function withStorage<Result>(access: (storage: Storage) => Result) {
  try {
    return access(localStorage)
  } catch {
    // Storage is blocked or full, so the pairs last until a reload.
    return undefined
  }
}
