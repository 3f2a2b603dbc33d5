import { observable } from '@legendapp/state'
import { readFilters, watchFilters, writeFilters } from '@state-lab/browser'
import type { Filters } from '@state-lab/domain'

export const filters$ = observable(readFilters())

export function changeFilters(patch: Partial<Filters>) {
  filters$.assign(patch)
}

export function syncFiltersWithUrl() {
  watchFilters(changeFilters)
  filters$.onChange(({ value }) => writeFilters(value))
}
