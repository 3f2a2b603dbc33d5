import { FilterBar } from '@state-lab/ui'
import { observer } from 'mobx-react-lite'
import { useStore } from '../state/store.ts'

export const Filter = observer(function Filter() {
  const { filters } = useStore()
  // FilterBar is no observer, so it gets a copy. Making one reads every field.
  return (
    <FilterBar
      filters={{ ...filters }}
      onChange={(patch) => filters.change(patch)}
    />
  )
})
