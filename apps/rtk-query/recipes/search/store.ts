import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import {
  type Results,
  type Search,
  searchFruit,
} from '@state-lab/recipes/search'
import { useDispatch, useSelector } from 'react-redux'

const api = createApi({
  // With URLs to call: `fetchBaseQuery` here, and a `query` in each endpoint.
  baseQuery: fakeBaseQuery<string>(),
  endpoints: (build) => ({
    // Each argument has its own cache entry, so replies cannot be mixed up.
    search: build.query<Results, Search>({
      queryFn: (search, { signal }) =>
        searchFruit(search, signal).then(
          (data) => ({ data }),
          (error: unknown) => ({ error: String(error) }),
        ),
      // A request is aborted when its cache entry goes, and not before.
      keepUnusedDataFor: 0,
    }),
  }),
})

// This is the client state. The selection holds names and not copies of rows,
// so it cannot go stale.
const viewSlice = createSlice({
  name: 'view',
  initialState: {
    text: '',
    search: { query: '', page: 1 },
    selected: [] as string[],
  },
  reducers: {
    typed(state, { payload: text }: PayloadAction<string>) {
      state.text = text
    },
    typingPaused(state) {
      state.search = { query: state.text.trim(), page: 1 }
    },
    pageTurned(state, { payload: page }: PayloadAction<number>) {
      state.search.page = page
    },
    toggled(state, { payload: name }: PayloadAction<string>) {
      const index = state.selected.indexOf(name)
      if (index < 0) state.selected.push(name)
      else state.selected.splice(index, 1)
    },
  },
})

export const { useSearchQuery } = api
export const { typed, pageTurned, toggled } = viewSlice.actions

const listener = createListenerMiddleware()

export const store = configureStore({
  reducer: combineSlices(api, viewSlice),
  middleware: (getDefault) =>
    getDefault().prepend(listener.middleware).concat(api.middleware),
})

listener.startListening({
  actionCreator: typed,
  // Each keystroke cancels the wait of the one before.
  async effect(_action, listenerApi) {
    listenerApi.cancelActiveListeners()
    await listenerApi.delay(300)
    listenerApi.dispatch(viewSlice.actions.typingPaused())
  },
})

type State = ReturnType<typeof store.getState>
export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector = useSelector.withTypes<State>()
