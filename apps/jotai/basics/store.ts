import {
  type CartLine,
  cartStorage,
  fetchProducts,
  type Product,
  totalOf,
} from '@state-lab/shop'
import { atom } from 'jotai'
import {
  atomWithRefresh,
  atomWithStorage,
  createJSONStorage,
  unwrap,
} from 'jotai/utils'

// Like `atom([])`, but kept in localStorage and shared between tabs.
export const linesAtom = atomWithStorage<CartLine[]>(
  'jotai-cart',
  [],
  createJSONStorage(() => cartStorage),
  { getOnInit: true },
)

// An action is an atom with no value, only a function to write with.
export const addAtom = atom(null, (get, set, id: string) => {
  const line = get(linesAtom).find((line) => line.id === id)
  if (line) set(setQuantityAtom, id, line.quantity + 1)
  else set(linesAtom, (lines) => [...lines, { id, quantity: 1 }])
})

export const setQuantityAtom = atom(
  null,
  (_get, set, id: string, quantity: number) =>
    set(linesAtom, (lines) =>
      lines.map((line) => (line.id === id ? { ...line, quantity } : line)),
    ),
)

export const removeAtom = atom(null, (_get, set, id: string) =>
  set(linesAtom, (lines) => lines.filter((line) => line.id !== id)),
)

// A derived atom follows whatever it gets.
export const countAtom = atom((get) =>
  get(linesAtom).reduce((sum, line) => sum + line.quantity, 0),
)

type Catalog = { products: Product[]; status: 'loading' | 'ready' | 'failed' }

// An async atom loads when it is first read. Setting this one loads it again.
const requestAtom = atomWithRefresh(async (): Promise<Catalog> => {
  try {
    return { status: 'ready', products: await fetchProducts() }
  } catch {
    return { status: 'failed', products: [] }
  }
})

// `unwrap` gives a value in the meantime, where the async atom would suspend.
export const catalogAtom = unwrap(requestAtom, (): Catalog => ({
  status: 'loading',
  products: [],
}))

export const totalAtom = atom((get) =>
  totalOf(get(linesAtom), get(catalogAtom).products),
)
