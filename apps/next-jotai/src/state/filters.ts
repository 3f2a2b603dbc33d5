import {
  currentFilters,
  readFilters,
  watchFilters,
  writeFilters,
} from '@state-lab/browser'
import type { Filters } from '@state-lab/domain'
import { atom } from 'jotai'
import { atomWithDefault } from 'jotai/utils'
import { visitAtom } from './store.ts'

const urlFiltersAtom = atomWithDefault((get) => get(visitAtom).filters)
// Follows Back and Forward for as long as the atom is in use.
urlFiltersAtom.onMount = (setFilters) => {
  setFilters(readFilters())
  return watchFilters(setFilters)
}

export const filtersAtom = atom(
  (get) => get(urlFiltersAtom),
  (_get, set, patch: Partial<Filters>) => {
    // From the URL, because the atom follows it only while it has a reader.
    const filters = { ...currentFilters(), ...patch }
    set(urlFiltersAtom, filters)
    writeFilters(filters, null)
  },
)
