'use client'

import {
  combineSlices,
  configureStore,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { type CartLine, storedCart } from '@state-lab/shop'
import { type ReactNode, useEffect, useState } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'

const initialState: CartLine[] = []

// A reducer may change its state in place: Immer makes the immutable update.
const cartSlice = createSlice({
  name: 'cart',
  initialState,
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

// Combining reducers calls `Math.random()`, which Next refuses in a prerender,
// so it is done here and not in `makeStore`.
const rootReducer = combineSlices(cartSlice)

const stored = storedCart('next-redux-cart')

// A store in a module would be shared by every request on the server.
export function makeStore() {
  const store = configureStore({
    reducer: rootReducer,
    preloadedState: { cart: stored.read() },
  })
  store.subscribe(() => stored.write(store.getState().cart))
  return store
}

// Hydration renders this, as the server did, which has no storage to read.
const SERVER_STATE = { cart: cartSlice.getInitialState() }

export function CartProvider({ children }: { children: ReactNode }) {
  const [store] = useState(makeStore)
  useEffect(
    () =>
      stored.watch((lines) =>
        store.dispatch(cartSlice.actions.changedInOtherTab(lines)),
      ),
    [store],
  )

  return (
    <Provider store={store} serverState={SERVER_STATE}>
      {children}
    </Provider>
  )
}

type Store = ReturnType<typeof makeStore>
export const useAppDispatch = useDispatch.withTypes<Store['dispatch']>()
export const useAppSelector =
  useSelector.withTypes<ReturnType<Store['getState']>>()
