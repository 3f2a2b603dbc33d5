import {
  type CartLine,
  fetchProducts,
  parseCart,
  type Product,
  totalOf,
} from '@state-lab/shop'
import {
  combine,
  createEffect,
  createEvent,
  createStore,
  sample,
} from 'effector'
import { createGate } from 'effector-react'
import { type Fail, persist } from 'effector-storage/local'

// An event says what happened. Its name, like a store's, is for the devtools.
export const productAdded = createEvent<string>('productAdded')
export const quantityChanged = createEvent<CartLine>('quantityChanged')
export const lineRemoved = createEvent<string>('lineRemoved')

// A store lists the events that change it.
export const $lines = createStore<CartLine[]>([], { name: '$lines' })
  .on(productAdded, (lines, id) =>
    lines.some((line) => line.id === id)
      ? lines.map((line) =>
          line.id === id ? { id, quantity: line.quantity + 1 } : line,
        )
      : [...lines, { id, quantity: 1 }],
  )
  .on(quantityChanged, (lines, { id, quantity }) =>
    lines.map((line) => (line.id === id ? { id, quantity } : line)),
  )
  .on(lineRemoved, (lines, id) => lines.filter((line) => line.id !== id))

// Derived state is a store too.
export const $count = $lines.map((lines) =>
  lines.reduce((sum, line) => sum + line.quantity, 0),
)

// Keeps the cart in localStorage and follows other tabs. Without a `fail`
// event, blocked or damaged storage is logged as an error.
persist({
  store: $lines,
  key: 'effector-cart',
  deserialize: parseCart,
  fail: createEvent<Fail<Error>>('storageFailed'),
})

export const loadRetried = createEvent('loadRetried')

// A gate turns a component's mounting into an event.
export const ProductsGate = createGate('ProductsGate')

// An effect does what can fail, and reports through events of its own.
const loadProductsFx = createEffect({
  name: 'loadProductsFx',
  handler: fetchProducts,
})

export const $products = createStore<Product[]>([], { name: '$products' })

export const $status = createStore<'loading' | 'ready' | 'failed'>('loading', {
  name: '$status',
})
  .on(loadProductsFx.done, () => 'ready')
  .on(loadProductsFx.fail, () => 'failed')
  .reset(loadProductsFx)

// `sample` connects units: when the clock fires, call the target.
sample({ clock: [ProductsGate.open, loadRetried], target: loadProductsFx })
sample({ clock: loadProductsFx.doneData, target: $products })

// The total is undefined until the prices are known, which a store has to be
// told to allow.
export const $total = combine($lines, $products, totalOf, { skipVoid: false })
