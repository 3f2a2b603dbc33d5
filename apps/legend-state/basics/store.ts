import { computed, observable } from '@legendapp/state'
import { persistObservable } from '@legendapp/state/persist'
import {
  type CartLine,
  fetchProducts,
  parseCart,
  type Product,
  safeStorage,
  totalOf,
} from '@state-lab/shop'
import { CartStorage } from './storage.ts'

// Every path is an observable: `get` reads and tracks, `peek` only reads, and
// `set` writes.
export const lines$ = observable<CartLine[]>([])

const findLine = (id: string) => lines$.find((line$) => line$.id.peek() === id)

export function add(id: string) {
  const line$ = findLine(id)
  if (line$) line$.quantity.set((quantity) => quantity + 1)
  else lines$.push({ id, quantity: 1 })
}

export function setQuantity(id: string, quantity: number) {
  findLine(id)?.quantity.set(quantity)
}

export function remove(id: string) {
  lines$.set((lines) => lines.filter((line) => line.id !== id))
}

export const count$ = computed(() =>
  lines$.get().reduce((sum, line) => sum + line.quantity, 0),
)

// `delete` on a line leaves a hole in the array, which this closes.
lines$.onChange(({ value }) => {
  const lines = value.filter(Boolean)
  if (lines.length < value.length) lines$.set(lines)
})

const KEY = 'legend-state-cart'
persistObservable(lines$, { local: KEY, pluginLocal: CartStorage })
safeStorage.subscribe(KEY, (text) => lines$.set(parseCart(text)))

type Catalog = { products: Product[]; status: 'loading' | 'ready' | 'failed' }

export const catalog$ = observable<Catalog>({ products: [], status: 'loading' })

export async function loadProducts() {
  catalog$.status.set('loading')
  try {
    catalog$.assign({ products: await fetchProducts(), status: 'ready' })
  } catch {
    catalog$.status.set('failed')
  }
}

export const total$ = computed(() =>
  totalOf(lines$.get(), catalog$.products.get()),
)
