import { readFilters, watchFilters, writeFilters } from '@state-lab/browser'
import type { Filters } from '@state-lab/domain'
import type { AppAction, AppStore, State } from './store.ts'

export const changeFilters = (patch: Partial<Filters>) =>
  ({ type: 'filters/changeFilters', patch }) as const

export type FiltersAction = ReturnType<typeof changeFilters>

// The default is evaluated for each new store, which so reads the URL afresh.
export function filtersReducer(state = readFilters(), action: AppAction): Filters {
  return action.type === 'filters/changeFilters' ? { ...state, ...action.patch } : state
}

export const selectFilters = (state: State) => state.filters

export function syncFiltersWithUrl(store: AppStore) {
  watchFilters((filters) => store.dispatch(changeFilters(filters)))
  // A subscriber is told neither the action nor the previous state, so it keeps its own copy.
  let previous = store.getState().filters
  store.subscribe(() => {
    const { filters } = store.getState()
    if (filters !== previous) writeFilters(filters)
    previous = filters
  })
}
