import {
  configureStore,
  createAsyncThunk,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import {
  type CartLine,
  fetchProducts,
  type Product,
  storedCart,
  totalOf,
} from '@state-lab/shop'
import { useDispatch, useSelector } from 'react-redux'

const stored = storedCart('redux-toolkit-cart')

const cartSlice = createSlice({
  name: 'cart',
  initialState: { lines: stored.read() },
  // A reducer may change its state in place: Immer makes the immutable update.
  reducers: {
    add(state, { payload: id }: PayloadAction<string>) {
      const line = state.lines.find((line) => line.id === id)
      if (line) line.quantity++
      else state.lines.push({ id, quantity: 1 })
    },
    setQuantity(state, { payload }: PayloadAction<CartLine>) {
      const line = state.lines.find((line) => line.id === payload.id)
      if (line) line.quantity = payload.quantity
    },
    remove(state, { payload: id }: PayloadAction<string>) {
      state.lines = state.lines.filter((line) => line.id !== id)
    },
    changedInOtherTab(state, { payload: lines }: PayloadAction<CartLine[]>) {
      state.lines = lines
    },
  },
  // Derived state is a selector. A component renders when its result changes.
  selectors: {
    selectCount: ({ lines }) =>
      lines.reduce((sum, line) => sum + line.quantity, 0),
  },
})

export const { add, setQuantity, remove } = cartSlice.actions
export const { selectCount } = cartSlice.selectors

// Dispatches `pending`, and then `fulfilled` or `rejected`.
export const loadProducts = createAsyncThunk('catalog/load', fetchProducts)

type Catalog = { products: Product[]; status: 'loading' | 'ready' | 'failed' }

const initialState: Catalog = { products: [], status: 'loading' }

const catalogSlice = createSlice({
  name: 'catalog',
  initialState,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(loadProducts.pending, (state) => {
        state.status = 'loading'
      })
      .addCase(loadProducts.fulfilled, (state, { payload: products }) => {
        state.status = 'ready'
        state.products = products
      })
      .addCase(loadProducts.rejected, (state) => {
        state.status = 'failed'
      }),
})

export const selectTotal = ({ cart, catalog }: State) =>
  totalOf(cart.lines, catalog.products)

// This also connects to the Redux DevTools extension.
export const store = configureStore({
  reducer: { cart: cartSlice.reducer, catalog: catalogSlice.reducer },
})

store.subscribe(() => stored.write(store.getState().cart.lines))
stored.watch((lines) =>
  store.dispatch(cartSlice.actions.changedInOtherTab(lines)),
)

type State = ReturnType<typeof store.getState>
export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector = useSelector.withTypes<State>()
