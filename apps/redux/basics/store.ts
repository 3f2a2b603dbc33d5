import {
  type CartLine,
  fetchProducts,
  type Product,
  storedCart,
  totalOf,
} from '@state-lab/shop'
import { useDispatch, useSelector } from 'react-redux'
import {
  applyMiddleware,
  combineReducers,
  compose,
  legacy_createStore,
} from 'redux'
import { thunk, type ThunkDispatch } from 'redux-thunk'

type Action =
  | { type: 'cart/added' | 'cart/removed'; id: string }
  | { type: 'cart/quantityChanged'; id: string; quantity: number }
  | { type: 'cart/changedInOtherTab'; lines: CartLine[] }
  | { type: 'products/loadStarted' | 'products/loadFailed' }
  | { type: 'products/loaded'; list: Product[] }

const stored = storedCart('redux-cart')
const initialLines = stored.read()

const withQuantity = (lines: CartLine[], id: string, quantity: number) =>
  lines.map((line) => (line.id === id ? { id, quantity } : line))

// A reducer returns the next state, and never changes the one that it is given.
function cart(lines = initialLines, action: Action): CartLine[] {
  switch (action.type) {
    case 'cart/added': {
      const line = lines.find(({ id }) => id === action.id)
      if (line) return withQuantity(lines, line.id, line.quantity + 1)
      return [...lines, { id: action.id, quantity: 1 }]
    }
    case 'cart/quantityChanged':
      return withQuantity(lines, action.id, action.quantity)
    case 'cart/removed':
      return lines.filter(({ id }) => id !== action.id)
    case 'cart/changedInOtherTab':
      return action.lines
    default:
      return lines
  }
}

type Products = { list: Product[]; status: 'loading' | 'ready' | 'failed' }

function products(
  state: Products = { list: [], status: 'loading' },
  action: Action,
): Products {
  switch (action.type) {
    case 'products/loadStarted':
      return { ...state, status: 'loading' }
    case 'products/loaded':
      return { list: action.list, status: 'ready' }
    case 'products/loadFailed':
      return { ...state, status: 'failed' }
    default:
      return state
  }
}

type State = { cart: CartLine[]; products: Products }
type Dispatch = ThunkDispatch<State, undefined, Action>

// A thunk: `dispatch` calls the function, which dispatches plain actions.
export const loadProducts = () => async (dispatch: Dispatch) => {
  dispatch({ type: 'products/loadStarted' })
  // Not `catch`, which would also take an error in a reducer for a failed load.
  await fetchProducts().then(
    (list) => dispatch({ type: 'products/loaded', list }),
    () => dispatch({ type: 'products/loadFailed' }),
  )
}

// Derived state is a selector. A component renders when its result changes.
export const selectCount = (state: State) =>
  state.cart.reduce((sum, line) => sum + line.quantity, 0)

export const selectTotal = (state: State) =>
  totalOf(state.cart, state.products.list)

declare global {
  interface Window {
    __REDUX_DEVTOOLS_EXTENSION_COMPOSE__?: (options: {
      name: string
    }) => typeof compose
  }
}

// Shows every action in the Redux DevTools extension, if that is installed.
const withDevTools =
  window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__?.({ name: 'Shop' }) ?? compose

export const store = legacy_createStore(
  combineReducers({ cart, products }),
  undefined,
  withDevTools(applyMiddleware(thunk)),
)

store.subscribe(() => stored.write(store.getState().cart))
stored.watch((lines) =>
  store.dispatch({ type: 'cart/changedInOtherTab', lines }),
)

export const useAppDispatch = useDispatch.withTypes<Dispatch>()
export const useAppSelector = useSelector.withTypes<State>()
