import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { readFilters, watchFilters, writeFilters } from '@state-lab/browser'
import type { Filters } from '@state-lab/domain'
import type { AppStore, StartListening } from './store.ts'

export const filtersSlice = createSlice({
  name: 'filters',
  // A function, so that each new store reads the URL afresh.
  initialState: readFilters,
  reducers: {
    changeFilters(state, { payload: patch }: PayloadAction<Partial<Filters>>) {
      Object.assign(state, patch)
    },
  },
  selectors: { selectFilters: (filters) => filters },
})

export const { changeFilters } = filtersSlice.actions
export const { selectFilters } = filtersSlice.selectors

export function addFiltersListeners(startListening: StartListening) {
  startListening({
    actionCreator: changeFilters,
    effect: (_action, listener) => writeFilters(listener.getState().filters),
  })
}

export const syncFiltersWithUrl = ({ dispatch }: AppStore) =>
  watchFilters((filters) => dispatch(changeFilters(filters)))
