import {
  configureStore,
  createAsyncThunk,
  createListenerMiddleware,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import {
  type Results,
  type Search,
  searchFruit,
} from '@state-lab/recipes/search'
import { useDispatch, useSelector } from 'react-redux'

export const load = createAsyncThunk(
  'fruit/load',
  (search: Search, { signal }) => searchFruit(search, signal),
)

type FruitState = {
  text: string
  // A new object here is a new request, which is how Retry works.
  search: Search
  results?: Results
  status: 'loading' | 'ready' | 'failed'
  selected: string[]
}

const initialState: FruitState = {
  text: '',
  search: { query: '', page: 1 },
  status: 'loading',
  selected: [],
}

const fruitSlice = createSlice({
  name: 'fruit',
  initialState,
  reducers: {
    typed(state, { payload: text }: PayloadAction<string>) {
      state.text = text
    },
    typingPaused(state) {
      state.search = { query: state.text.trim(), page: 1 }
    },
    pageRequested(state, { payload: page }: PayloadAction<number>) {
      state.search = { ...state.search, page }
    },
    toggled(state, { payload: name }: PayloadAction<string>) {
      const index = state.selected.indexOf(name)
      if (index < 0) state.selected.push(name)
      else state.selected.splice(index, 1)
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(load.pending, (state) => {
        state.status = 'loading'
      })
      .addCase(load.fulfilled, (state, { payload: results }) => {
        state.results = results
        state.status = 'ready'
      })
      .addCase(load.rejected, (state, { meta }) => {
        if (!meta.aborted) state.status = 'failed'
      }),
})

export const { typed, pageRequested, toggled } = fruitSlice.actions

const listener = createListenerMiddleware()

export const store = configureStore({
  reducer: { fruit: fruitSlice.reducer },
  middleware: (getDefault) => getDefault().prepend(listener.middleware),
})

listener.startListening({
  actionCreator: typed,
  // Each keystroke cancels the wait of the one before.
  async effect(_action, listenerApi) {
    listenerApi.cancelActiveListeners()
    await listenerApi.delay(300)
    listenerApi.dispatch(fruitSlice.actions.typingPaused())
  },
})

type State = ReturnType<typeof store.getState>
export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector = useSelector.withTypes<State>()
