import { FilterBar } from '@state-lab/ui'
import { useSetAtom } from 'jotai'
import { filtersAtom } from '../state/filters.ts'
import { useHydratedValue } from '../state/hydration.ts'

export function Filter() {
  const filters = useHydratedValue(filtersAtom)
  const changeFilters = useSetAtom(filtersAtom)
  return <FilterBar filters={filters} onChange={changeFilters} />
}
