import { FilterBar } from '@state-lab/ui'
import { useSnapshot } from 'valtio'
import { changeFilters, filtersState } from '../state/filters.ts'

export function Filter() {
  // Valtio batches updates to the next microtask, which would move the caret. `sync` opts out.
  const filters = useSnapshot(filtersState, { sync: true })
  return <FilterBar filters={filters} onChange={changeFilters} />
}
