import {
  currentFilters,
  readFilters,
  watchFilters,
  writeFilters,
} from '@state-lab/browser'
import type { Filters } from '@state-lab/domain'
import { atom } from 'jotai'
import { atomWithLazy } from 'jotai/utils'

// Lazy, so that each new store starts from the URL as it is then.
const urlFiltersAtom = atomWithLazy(readFilters)
// Follows Back and Forward for as long as the atom is in use.
urlFiltersAtom.onMount = watchFilters

export const filtersAtom = atom(
  (get) => get(urlFiltersAtom),
  (_get, set, patch: Partial<Filters>) => {
    // From the URL, because the atom follows it only while it has a reader.
    const filters = { ...currentFilters(), ...patch }
    set(urlFiltersAtom, filters)
    writeFilters(filters)
  },
)
