import { readFilters, watchFilters, writeFilters } from '@state-lab/browser'
import type { Filters } from '@state-lab/domain'
import type { AppStore, SliceCreator } from './store.ts'

export type FiltersSlice = {
  filters: Filters
  changeFilters: (patch: Partial<Filters>) => void
}

export const createFiltersSlice: SliceCreator<FiltersSlice> = (set) => ({
  filters: readFilters(),
  // `set` merges only the top level, so a nested object is merged by hand.
  changeFilters: (patch) =>
    set(({ filters }) => ({ filters: { ...filters, ...patch } })),
})

export function syncFiltersWithUrl(store: AppStore) {
  watchFilters(store.getState().changeFilters)
  store.subscribe(({ filters }, previous) => {
    if (filters !== previous.filters) writeFilters(filters)
  })
}
