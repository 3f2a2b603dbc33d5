import { countsOf, visibleIds } from '@state-lab/domain'
import { proxy, ref, snapshot } from 'valtio'
import { filtersState } from './filters.ts'
import { tasksState } from './tasks.ts'

// Getters track nothing. Nesting their sources is what gives this proxy a new snapshot, and so
// runs them again. They all run each time, which is why the summary is left to its one reader.
export const derivedState = proxy({
  tasksState,
  filtersState,
  get visibleIds() {
    return ref(visibleIds(snapshot(tasksState).all, snapshot(filtersState)))
  },
  get counts() {
    return countsOf(snapshot(tasksState).all)
  },
  get hasTasks() {
    return snapshot(tasksState).all.length > 0
  },
})
