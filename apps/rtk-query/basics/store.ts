import {
  configureStore,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import {
  type CartLine,
  fetchProducts,
  type Product,
  storedCart,
} from '@state-lab/shop'
import { useDispatch, useSelector } from 'react-redux'

const stored = storedCart('rtk-query-cart')

// The cart is not the server's, so it is a slice. Immer makes it immutable.
const cartSlice = createSlice({
  name: 'cart',
  initialState: stored.read,
  reducers: {
    add(lines, { payload: id }: PayloadAction<string>) {
      const line = lines.find((line) => line.id === id)
      if (line) line.quantity++
      else lines.push({ id, quantity: 1 })
    },
    setQuantity(lines, { payload }: PayloadAction<CartLine>) {
      const line = lines.find((line) => line.id === payload.id)
      if (line) line.quantity = payload.quantity
    },
    remove: (lines, { payload: id }: PayloadAction<string>) =>
      lines.filter((line) => line.id !== id),
    changedInOtherTab: (_, { payload }: PayloadAction<CartLine[]>) => payload,
  },
  selectors: {
    selectLines: (lines) => lines,
    selectCount: (lines) => lines.reduce((sum, line) => sum + line.quantity, 0),
  },
})

export const { add, setQuantity, remove } = cartSlice.actions
export const { selectLines, selectCount } = cartSlice.selectors

// Each endpoint gets a hook, and a place in the store's cache.
const shopApi = createApi({
  // With URLs to call: `fetchBaseQuery` here, and a `query` in each endpoint.
  baseQuery: fakeBaseQuery<string>(),
  endpoints: (build) => ({
    getProducts: build.query<Product[], void>({
      queryFn: () =>
        fetchProducts().then(
          (data) => ({ data }),
          (error: unknown) => ({ error: String(error) }),
        ),
    }),
  }),
})

export const { useGetProductsQuery } = shopApi

// This also connects to the Redux DevTools extension.
export const store = configureStore({
  reducer: { cart: cartSlice.reducer, [shopApi.reducerPath]: shopApi.reducer },
  middleware: (getDefaultMiddleware) =>
    getDefaultMiddleware().concat(shopApi.middleware),
  // By default the API's actions reach React a frame late.
  enhancers: (getDefaultEnhancers) =>
    getDefaultEnhancers({ autoBatch: { type: 'tick' } }),
})

store.subscribe(() => stored.write(store.getState().cart))
stored.watch((lines) =>
  store.dispatch(cartSlice.actions.changedInOtherTab(lines)),
)

export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector =
  useSelector.withTypes<ReturnType<typeof store.getState>>()
