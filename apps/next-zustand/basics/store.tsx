'use client'

import { type CartLine, cartStateStorage } from '@state-lab/shop'
import { createContext, type ReactNode, use, useEffect, useState } from 'react'
import { createStore, useStore } from 'zustand'
import { createJSONStorage, devtools, persist } from 'zustand/middleware'

type Cart = {
  lines: CartLine[]
  add: (id: string) => void
  setQuantity: (id: string, quantity: number) => void
  remove: (id: string) => void
}

const KEY = 'next-zustand-cart'

// A store in a module would be shared by every request on the server.
export const createCartStore = () =>
  createStore<Cart>()(
    devtools(
      persist(
        (set, get) => ({
          // The server and hydration render this. What is stored follows.
          lines: [],
          add(id) {
            const { lines, setQuantity } = get()
            const line = lines.find((line) => line.id === id)
            if (line) setQuantity(id, line.quantity + 1)
            else set({ lines: [...lines, { id, quantity: 1 }] })
          },
          setQuantity: (id, quantity) =>
            set(({ lines }) => ({
              lines: lines.map((line) =>
                line.id === id ? { id, quantity } : line,
              ),
            })),
          remove: (id) =>
            set(({ lines }) => ({
              lines: lines.filter((line) => line.id !== id),
            })),
        }),
        {
          name: KEY,
          storage: createJSONStorage(() => cartStateStorage),
          version: 1,
        },
      ),
    ),
  )

const CartContext = createContext<ReturnType<typeof createCartStore> | null>(
  null,
)

export function CartProvider({ children }: { children: ReactNode }) {
  const [store] = useState(createCartStore)
  // Follows other tabs.
  useEffect(
    () => cartStateStorage.subscribe(KEY, store.persist.rehydrate),
    [store],
  )
  return <CartContext value={store}>{children}</CartContext>
}

export function useCart<Selected>(selector: (cart: Cart) => Selected) {
  const store = use(CartContext)
  if (!store) throw new Error('useCart needs a <CartProvider> above it.')
  return useStore(store, selector)
}

export const selectCount = ({ lines }: Cart) =>
  lines.reduce((sum, line) => sum + line.quantity, 0)
