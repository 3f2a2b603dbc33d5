import { FilterBar } from '@state-lab/ui'
import { useStore } from '../state/store.ts'

export function Filter() {
  const filters = useStore((state) => state.filters)
  const changeFilters = useStore((state) => state.changeFilters)
  return <FilterBar filters={filters} onChange={changeFilters} />
}
