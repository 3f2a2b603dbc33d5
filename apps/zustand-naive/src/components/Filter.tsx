import { FilterBar } from '@state-lab/ui'
import { useStore } from '../state/store.ts'

export function Filter() {
  const { filters, changeFilters } = useStore()
  return <FilterBar filters={filters} onChange={changeFilters} />
}
