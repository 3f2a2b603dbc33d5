import { atom } from 'jotai'

// Client state holds ids only, never copies of the issues.
const idsAtom = atom<string[]>([])

/** Setting it with an id toggles that id. */
export const selectionAtom = atom(
  (get) => get(idsAtom),
  (_get, set, id: string) =>
    set(idsAtom, (ids) =>
      ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
    ),
)
