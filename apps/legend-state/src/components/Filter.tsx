import { useSelector } from '@legendapp/state/react'
import { FilterBar } from '@state-lab/ui'
import { changeFilters, filters$ } from '../state/filters.ts'

export function Filter() {
  const filters = useSelector(filters$)
  return <FilterBar filters={filters} onChange={changeFilters} />
}
