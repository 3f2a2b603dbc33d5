import { useSignals } from '@preact/signals-react/runtime'
import { FilterBar } from '@state-lab/ui'
import { app } from '../state/store.ts'

export function Filter() {
  useSignals()
  const { filters, changeFilters } = app.filters
  return <FilterBar filters={filters.value} onChange={changeFilters} />
}
