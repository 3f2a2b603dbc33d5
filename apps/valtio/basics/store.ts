import {
  fetchProducts,
  type Product,
  storedCart,
  totalOf,
} from '@state-lab/shop'
import { proxy, subscribe } from 'valtio'
import { devtools } from 'valtio/utils'

const stored = storedCart('valtio-cart')

// A proxy notices every assignment, however deep.
export const shop = proxy({
  lines: stored.read(),
  products: [] as Product[],
  status: 'loading' as 'loading' | 'ready' | 'failed',

  // A getter derives a value from its siblings, once per snapshot.
  get count(): number {
    return this.lines.reduce((sum, line) => sum + line.quantity, 0)
  },

  get total(): number | undefined {
    return totalOf(this.lines, this.products)
  },
})

export function add(id: string) {
  const line = shop.lines.find((other) => other.id === id)
  if (line) line.quantity++
  else shop.lines.push({ id, quantity: 1 })
}

export function setQuantity(id: string, quantity: number) {
  const line = shop.lines.find((other) => other.id === id)
  if (line) line.quantity = quantity
}

export function remove(id: string) {
  shop.lines = shop.lines.filter((line) => line.id !== id)
}

export async function loadProducts() {
  shop.status = 'loading'
  try {
    shop.products = await fetchProducts()
    shop.status = 'ready'
  } catch {
    shop.status = 'failed'
  }
}

subscribe(shop, () => stored.write(shop.lines))
stored.watch((lines) => (shop.lines = lines))

// Shows the proxy in the Redux DevTools extension, in development.
devtools(shop, { name: 'shop' })
