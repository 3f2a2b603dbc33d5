import { type CartLine, fetchProducts, storedCart } from '@state-lab/shop'
import {
  createContext,
  type Dispatch,
  type ReactNode,
  useEffect,
  useReducer,
} from 'react'
import useSWR from 'swr'

type Action =
  | { type: 'added'; id: string }
  | { type: 'quantityChanged'; id: string; quantity: number }
  | { type: 'removed'; id: string }
  | { type: 'replaced'; lines: CartLine[] }

// The cart is not the server's, so it is ordinary React state.
export function cartReducer(lines: CartLine[], action: Action): CartLine[] {
  switch (action.type) {
    case 'added':
      return lines.some(({ id }) => id === action.id)
        ? lines.map((line) =>
            line.id === action.id
              ? { ...line, quantity: line.quantity + 1 }
              : line,
          )
        : [...lines, { id: action.id, quantity: 1 }]
    case 'quantityChanged':
      return lines.map((line) =>
        line.id === action.id ? { ...line, quantity: action.quantity } : line,
      )
    case 'removed':
      return lines.filter(({ id }) => id !== action.id)
    case 'replaced':
      return action.lines
  }
}

export const LinesContext = createContext<CartLine[]>([])
export const DispatchContext = createContext<Dispatch<Action>>(() => {
  throw new Error('The cart needs a <CartProvider> above it.')
})

const stored = storedCart('swr-cart')

export function CartProvider({ children }: { children: ReactNode }) {
  const [lines, dispatch] = useReducer(cartReducer, undefined, stored.read)

  useEffect(() => stored.write(lines), [lines])
  useEffect(
    () => stored.watch((lines) => dispatch({ type: 'replaced', lines })),
    [],
  )

  return (
    <DispatchContext value={dispatch}>
      <LinesContext value={lines}>{children}</LinesContext>
    </DispatchContext>
  )
}

// Every component that asks for this key shares one request and one answer.
// By default SWR also retries a failure in the background. Here the user does.
export const useProducts = () =>
  useSWR('products', fetchProducts, { shouldRetryOnError: false })
