import { countsOf, visibleIdsOf } from '@state-lab/domain'
import { proxy, ref, snapshot } from 'valtio'
import { filtersState } from './filters.ts'
import { tasksState } from './tasks.ts'

// A getter may read only its own object, so this proxy nests the other two.
// Each getter runs once per snapshot, which all components share.
export const derivedState = proxy({
  list: tasksState,
  filters: filtersState,

  get counts() {
    return countsOf(snapshot(this.list).all)
  },

  get visibleIds() {
    return ref(visibleIdsOf(snapshot(this.list).all, snapshot(this.filters)))
  },
})
