import { atom, useAtomValue } from 'jotai'
import { unwrap } from 'jotai/utils'

// An async atom keeps its failure until something that it reads changes.
const attemptAtom = atom(0)
export const retryAtom = atom(null, (_get, set) =>
  set(attemptAtom, (attempt) => attempt + 1),
)

/**
 * Server data that suspends only for its first load. Set it with a function
 * to edit what has loaded, or with nothing to load it again in the background.
 */
export function atomWithFetch<Data>(fetchData: () => Promise<Data>) {
  const firstAtom = atom((get) => {
    get(attemptAtom)
    return fetchData()
  })
  // This is the same value without the promise. It is undefined until the data
  // has loaded.
  const loadedAtom = unwrap(
    atom((get) => get(firstAtom).catch(() => undefined)),
  )
  const laterAtom = atom<Data>()
  const latestAtom = atom((get) => get(laterAtom) ?? get(loadedAtom))

  const dataAtom = atom(
    (get) => ({ first: firstAtom, latest: get(latestAtom) }),
    (get, set, edit?: (data: Data) => Data) => {
      const latest = get(latestAtom)
      if (latest === undefined) return
      if (edit) return set(laterAtom, edit(latest))
      // If this fails, the page keeps the data that it has.
      fetchData().then((data) => set(laterAtom, data), console.warn)
    },
  )
  // An atom keeps its value for good, so each visit refreshes it.
  dataAtom.onMount = (refresh) => refresh()
  return dataAtom
}

export function useFetched<Data>(
  dataAtom: ReturnType<typeof atomWithFetch<Data>>,
) {
  const { first, latest } = useAtomValue(dataAtom)
  // This is read on every render, because React requires a component that
  // suspended to read the same promise again.
  const loaded = useAtomValue(first)
  return latest ?? loaded
}
