import { FilterBar } from '@state-lab/ui'
import { changeFilters, selectFilters } from '../state/filters.ts'
import { useAppDispatch, useAppSelector } from '../state/store.ts'

export function Filter() {
  const filters = useAppSelector(selectFilters)
  const dispatch = useAppDispatch()
  return <FilterBar filters={filters} onChange={(patch) => dispatch(changeFilters(patch))} />
}
