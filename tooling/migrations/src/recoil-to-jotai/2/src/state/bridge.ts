import type { Atom, createStore } from 'jotai'
import { atom, selector } from 'recoil'
import { keepLatest } from './store.ts'

/**
 * The store that Jotai's hooks use. It has no default, because under a
 * `<Provider>` the default store would give stale values.
 */
export const jotaiStoreState = atom<ReturnType<typeof createStore>>({
  key: 'jotaiStore',
  dangerouslyAllowMutability: true,
})

/** Lets Recoil's selectors read a Jotai atom, which stays the only owner. */
export function fromJotai<Value>(source: Atom<Value>) {
  // Each atom prints as a name of its own, so a hot update gets a new mirror.
  const key = `jotai/${source.toString()}`

  const mirror = atom<Value>({
    key: `${key}/mirror`,
    effects: [
      ({ setSelf, getLoadable }) => {
        const store = getLoadable(jotaiStoreState).getValue()
        setSelf(store.get(source))
        return store.sub(source, () => setSelf(store.get(source)))
      },
    ],
    // In development Recoil would freeze a value that is not its own.
    dangerouslyAllowMutability: true,
  })

  // A selector with no `set`, so that a write from this side does not compile.
  return selector({
    key,
    get: ({ get }) => get(mirror),
    dangerouslyAllowMutability: true,
    ...keepLatest,
  })
}
