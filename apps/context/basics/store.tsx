import {
  fetchProducts,
  type Product,
  storedCart,
  totalOf,
} from '@state-lab/shop'
import { createContext, type ReactNode, use, useEffect, useState } from 'react'

const stored = storedCart('context-cart')

function useCart() {
  const [lines, setLines] = useState(stored.read)
  useEffect(() => stored.write(lines), [lines])
  // Follows other tabs.
  useEffect(() => stored.watch(setLines), [])

  // With updaters, two changes in one handler both count.
  const add = (id: string) =>
    setLines((lines) =>
      lines.some((line) => line.id === id)
        ? lines.map((line) =>
            line.id === id ? { id, quantity: line.quantity + 1 } : line,
          )
        : [...lines, { id, quantity: 1 }],
    )
  const setQuantity = (id: string, quantity: number) =>
    setLines((lines) =>
      lines.map((line) => (line.id === id ? { id, quantity } : line)),
    )
  const remove = (id: string) =>
    setLines((lines) => lines.filter((line) => line.id !== id))

  // Derived state is worked out while rendering.
  const count = lines.reduce((sum, line) => sum + line.quantity, 0)

  return { lines, count, add, setQuantity, remove }
}

type Catalog = { products: Product[]; status: 'loading' | 'ready' | 'failed' }

const LOADING: Catalog = { products: [], status: 'loading' }

function useCatalog() {
  const [catalog, setCatalog] = useState(LOADING)

  useEffect(() => {
    if (catalog.status !== 'loading') return
    // The answer to an effect that was cleaned up must not count.
    let current = true
    fetchProducts().then(
      (products) => current && setCatalog({ products, status: 'ready' }),
      () => current && setCatalog({ products: [], status: 'failed' }),
    )
    return () => void (current = false)
  }, [catalog.status])

  return { ...catalog, retry: () => setCatalog(LOADING) }
}

function useShopState() {
  const cart = useCart()
  const catalog = useCatalog()
  return { ...cart, ...catalog, total: totalOf(cart.lines, catalog.products) }
}

const ShopContext = createContext<ReturnType<typeof useShopState> | null>(null)

export function ShopProvider({ children }: { children: ReactNode }) {
  return <ShopContext value={useShopState()}>{children}</ShopContext>
}

// A context has one value, so every caller renders when any part of it changes.
export function useShop() {
  const shop = use(ShopContext)
  if (!shop) throw new Error('useShop needs a <ShopProvider> above it.')
  return shop
}
