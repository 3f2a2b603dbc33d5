'use client'

import { type CartLine, type Product, storedCart } from '@state-lab/shop'
import {
  notifyManager,
  QueryClient,
  QueryClientProvider,
  queryOptions,
} from '@tanstack/react-query'
import {
  createContext,
  type Dispatch,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useReducer,
} from 'react'

// By default a change reaches React after a timeout, too late for a checkbox.
notifyManager.setScheduler(queueMicrotask)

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

// Each page fills this key on the server, so its first render has the products.
export const productsQuery = queryOptions({
  queryKey: ['products'],
  async queryFn(): Promise<Product[]> {
    const response = await fetch('/api/products')
    if (!response.ok) throw new Error('The products could not be loaded.')
    return response.json()
  },
  staleTime: 60_000,
})

let browserClient: QueryClient | undefined

// One for each request on the server. The browser's is not in state, which
// React throws away if the first render suspends.
export const getQueryClient = () =>
  typeof window === 'undefined'
    ? new QueryClient()
    : (browserClient ??= new QueryClient())

const stored = storedCart('next-query-cart')
const UNREAD: CartLine[] = []

export function Providers({ children }: { children: ReactNode }) {
  const [lines, dispatch] = useReducer(cartReducer, UNREAD)

  // After hydration, which must render the empty cart that the server did, and
  // before any page's effect can add to it.
  useLayoutEffect(() => {
    dispatch({ type: 'replaced', lines: stored.read() })
    return stored.watch((lines) => dispatch({ type: 'replaced', lines }))
  }, [])
  useEffect(() => {
    if (lines !== UNREAD) stored.write(lines)
  }, [lines])

  return (
    <QueryClientProvider client={getQueryClient()}>
      <DispatchContext value={dispatch}>
        <LinesContext value={lines}>{children}</LinesContext>
      </DispatchContext>
    </QueryClientProvider>
  )
}
