import {
  type CartLine,
  cartStateStorage,
  fetchProducts,
  type Product,
} from '@state-lab/shop'
import { create } from 'zustand'
import { createJSONStorage, devtools, persist } from 'zustand/middleware'

type Cart = {
  lines: CartLine[]
  add: (id: string) => void
  setQuantity: (id: string, quantity: number) => void
  remove: (id: string) => void
}

// A store is a hook, and holds its actions beside its state. `set` merges what
// it is given into that state.
export const useCart = create<Cart>()(
  devtools(
    persist(
      (set, get) => ({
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
        name: 'zustand-naive-cart',
        storage: createJSONStorage(() => cartStateStorage),
        version: 1,
      },
    ),
  ),
)

// Reads the cart again when another tab changes it.
cartStateStorage.subscribe('zustand-naive-cart', useCart.persist.rehydrate)

// Passed to the hook, this would skip the changes that leave the count alone.
export const selectCount = ({ lines }: Cart) =>
  lines.reduce((sum, line) => sum + line.quantity, 0)

type Catalog = {
  products: Product[]
  status: 'loading' | 'ready' | 'failed'
  loadProducts: () => Promise<void>
}

// A store of its own, because `persist` writes to storage on every `set`.
export const useCatalog = create<Catalog>()((set) => ({
  products: [],
  status: 'loading',
  async loadProducts() {
    set({ status: 'loading' })
    try {
      set({ products: await fetchProducts(), status: 'ready' })
    } catch {
      set({ status: 'failed' })
    }
  },
}))
