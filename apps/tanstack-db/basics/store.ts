import {
  type CartLine,
  fetchProducts,
  type Product,
  storageOrMemory,
} from '@state-lab/shop'
import {
  createCollection,
  createLiveQueryCollection,
  localStorageCollectionOptions,
  sum,
} from '@tanstack/react-db'
import { parser } from './parser.ts'

// A collection is a table of rows, in the order of their keys or of `compare`.
type Ordered<Row> = Row & { position: number }
const byPosition = (a: Ordered<object>, b: Ordered<object>) =>
  a.position - b.position

// These keep a collection's rows in localStorage, and follow other tabs.
const stored = localStorageCollectionOptions<Ordered<CartLine>>({
  storageKey: 'tanstack-db-cart',
  storage: storageOrMemory(),
  parser,
  getKey: ({ id }) => id,
  compare: byPosition,
  startSync: true,
})
// It looks at `window.localStorage`, which throws where storage is blocked.
delete stored.sync.getSyncMetadata

export const cartCollection = createCollection(stored)

export function add(id: string) {
  const line = cartCollection.get(id)
  if (line) return setQuantity(id, line.quantity + 1)
  const position = (cartCollection.toArray.at(-1)?.position ?? 0) + 1
  cartCollection.insert({ id, quantity: 1, position })
}

export function setQuantity(id: string, quantity: number) {
  cartCollection.update(id, (draft) => {
    draft.quantity = quantity
  })
}

export const remove = (id: string) => cartCollection.delete(id)

// Derived state is a live query, which is kept up to date as rows change.
export const countCollection = createLiveQueryCollection((q) =>
  q
    .from({ line: cartCollection })
    .select(({ line }) => ({ count: sum(line.quantity) })),
)

// `sync` fills a collection from any source. It starts with the first reader.
export const productCollection = createCollection<Ordered<Product>>({
  getKey: ({ id }) => id,
  compare: byPosition,
  sync: {
    sync({ begin, write, commit, markReady, markError }) {
      fetchProducts().then((products) => {
        begin()
        for (const [position, product] of products.entries()) {
          write({ type: 'insert', value: { ...product, position } })
        }
        void commit()
        markReady()
      }, markError)
    },
  },
})

export async function reloadProducts() {
  await productCollection.cleanup()
  productCollection.startSyncImmediate()
}
