import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { readFilters, watchFilters, writeFilters } from '@state-lab/browser'
import { DEFAULT_FILTERS, type Filters } from '@state-lab/domain'
import type { AppStore, StartListening } from './store.ts'
import { pageVisited } from './sync.ts'

export const filtersSlice = createSlice({
  name: 'filters',
  initialState: DEFAULT_FILTERS,
  reducers: {
    filtersChanged(state, { payload: patch }: PayloadAction<Partial<Filters>>) {
      Object.assign(state, patch)
    },
  },
  extraReducers: (builder) =>
    builder.addCase(pageVisited, (_state, { payload }) => payload.filters),
  selectors: { selectFilters: (filters) => filters },
})

export const { filtersChanged } = filtersSlice.actions
export const { selectFilters } = filtersSlice.selectors

export function addFiltersListeners(startListening: StartListening) {
  startListening({
    predicate: (action, state, previous) =>
      !pageVisited.match(action) && state.filters !== previous.filters,
    effect: (_action, listener) =>
      writeFilters(listener.getState().filters, null),
  })
}

export function syncFiltersWithUrl({ dispatch }: AppStore) {
  dispatch(filtersChanged(readFilters()))
  return watchFilters((filters) => dispatch(filtersChanged(filters)))
}
