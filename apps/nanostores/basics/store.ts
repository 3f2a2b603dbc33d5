import { persistentAtom } from '@nanostores/persistent'
import {
  type CartLine,
  fetchProducts,
  parseCart,
  type Product,
  totalOf,
} from '@state-lab/shop'
import { computed, map, onMount, task } from 'nanostores'
import './storage.ts'

// An atom that is kept in `localStorage` and shared between tabs.
export const $lines = persistentAtom<CartLine[]>('nanostores-cart', [], {
  encode: JSON.stringify,
  decode: parseCart,
})

// An action is a plain function that sets a store to a new value.
export function add(id: string) {
  const line = $lines.get().find((line) => line.id === id)
  if (line) setQuantity(id, line.quantity + 1)
  else $lines.set([...$lines.get(), { id, quantity: 1 }])
}

export function setQuantity(id: string, quantity: number) {
  $lines.set(
    $lines.get().map((line) => (line.id === id ? { ...line, quantity } : line)),
  )
}

export function remove(id: string) {
  $lines.set($lines.get().filter((line) => line.id !== id))
}

// A computed store names the stores that it follows.
export const $count = computed($lines, (lines) =>
  lines.reduce((sum, line) => sum + line.quantity, 0),
)

type Catalog = { products: Product[]; status: 'loading' | 'ready' | 'failed' }

export const $catalog = map<Catalog>({ products: [], status: 'loading' })

export async function loadProducts() {
  $catalog.setKey('status', 'loading')
  try {
    $catalog.set({ products: await fetchProducts(), status: 'ready' })
  } catch {
    $catalog.setKey('status', 'failed')
  }
}

// Runs when the store gets its first listener, so no component needs an effect.
// As a `task`, it is something that `allTasks` waits for.
onMount($catalog, () => void task(loadProducts))

export const $total = computed([$lines, $catalog], (lines, { products }) =>
  totalOf(lines, products),
)
