import { computed, effect, signal } from '@preact/signals-react'
import {
  fetchProducts,
  type Product,
  storedCart,
  totalOf,
} from '@state-lab/shop'

const stored = storedCart('signals-cart')

export const lines = signal(stored.read())

// A signal notices assignment only, so the array is replaced, not changed.
export function add(id: string) {
  const line = lines.value.find((line) => line.id === id)
  if (line) setQuantity(id, line.quantity + 1)
  else lines.value = [...lines.value, { id, quantity: 1 }]
}

export function setQuantity(id: string, quantity: number) {
  lines.value = lines.value.map((line) =>
    line.id === id ? { ...line, quantity } : line,
  )
}

export function remove(id: string) {
  lines.value = lines.value.filter((line) => line.id !== id)
}

// A computed or an effect follows each signal whose `.value` it reads.
export const count = computed(() =>
  lines.value.reduce((sum, line) => sum + line.quantity, 0),
)

effect(() => stored.write(lines.value))
stored.watch((fromOtherTab) => (lines.value = fromOtherTab))

export const products = signal<Product[]>([])
export const status = signal<'loading' | 'ready' | 'failed'>('loading')

export async function loadProducts() {
  status.value = 'loading'
  try {
    products.value = await fetchProducts()
    status.value = 'ready'
  } catch {
    status.value = 'failed'
  }
}

export const total = computed(() => totalOf(lines.value, products.value))
