import { FilterBar } from '@state-lab/ui'
import { useRecoilValue } from 'recoil'
import { filtersState, useChangeFilters } from '../state/filters.ts'

export function Filter() {
  const filters = useRecoilValue(filtersState)
  const changeFilters = useChangeFilters()
  return <FilterBar filters={filters} onChange={changeFilters} />
}
