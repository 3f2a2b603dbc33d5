import type { Product } from './products.ts'

/**
 * All that a cart keeps. Names and prices come from the products, so they are
 * never stale.
 */
export type CartLine = { id: string; quantity: number }

/** Until the products have loaded, a line goes by its id. */
export function nameOf(id: string, products: readonly Product[] = []): string {
  const product = products.find((candidate) => candidate.id === id)
  return product?.name ?? (products.length > 0 ? `${id} (no longer sold)` : id)
}

/**
 * In cents, and undefined until the products have loaded. What is no longer
 * sold costs nothing.
 */
export function totalOf(lines: readonly CartLine[], products: readonly Product[] = []) {
  if (lines.length > 0 && products.length === 0) return undefined
  const prices = new Map(products.map(({ id, price }) => [id, price]))
  return lines.reduce((sum, { id, quantity }) => sum + (prices.get(id) ?? 0) * quantity, 0)
}

/** Storage can hold anything. This keeps the valid lines of a list. */
export function parseLines(stored: unknown): CartLine[] {
  const lines = new Map<string, CartLine>()
  for (const line of Array.isArray(stored) ? stored : []) {
    const { id, quantity }: Partial<CartLine> = line ?? {}
    if (typeof id === 'string' && typeof quantity === 'number') {
      if (Number.isSafeInteger(quantity) && quantity > 0) lines.set(id, { id, quantity })
    }
  }
  return Array.from(lines.values())
}

function attempt<Result>(access: () => Result): Result | undefined {
  try {
    return access()
  } catch {
    return undefined
  }
}

const parseJson = (text: string | null) => attempt(() => JSON.parse(text ?? 'null'))

/** The lines in stored text. Older carts kept theirs under `items`. */
export function parseCart(text: string | null): CartLine[] {
  const stored = parseJson(text)
  return parseLines(stored?.items ?? stored)
}

/**
 * `localStorage` that never throws. If it is blocked or full, the cart lasts as
 * long as the page.
 */
export const safeStorage = {
  getItem: (key: string) => attempt(() => localStorage.getItem(key)) ?? null,
  setItem: (key: string, value: string) => attempt(() => localStorage.setItem(key, value)),
  removeItem: (key: string) => attempt(() => localStorage.removeItem(key)),

  /**
   * Calls back when another tab changes this key. Returns a function that stops
   * watching.
   */
  subscribe: (key: string, onChange: (value: string | null) => void): (() => void) => {
    function onStorage(event: StorageEvent) {
      // A null key means that the storage was cleared.
      if (event.key === key || event.key === null) onChange(safeStorage.getItem(key))
    }
    window.addEventListener('storage', onStorage)
    return () => window.removeEventListener('storage', onStorage)
  },
}

/** `safeStorage`, with everything that it reads put through `repair`. */
const repairedStorage = (repair: (text: string | null) => string | null): typeof safeStorage => ({
  ...safeStorage,
  getItem: (key) => repair(safeStorage.getItem(key)),
  subscribe: (key, onChange) => safeStorage.subscribe(key, (text) => onChange(repair(text))),
})

/** For a library that stores a list of lines. It reads only valid ones. */
export const cartStorage = repairedStorage((text) => text && JSON.stringify(parseCart(text)))

/** The same, for a library that stores `{ state: { lines }, version }`. */
export const cartStateStorage = repairedStorage((text) => {
  const { state, version } = parseJson(text) ?? {}
  // Before version 1, the lines were called `items`.
  return JSON.stringify(
    version === 0 && state?.items
      ? { state: { lines: parseLines(state.items) }, version: 1 }
      : { state: { ...state, lines: parseLines(state?.lines) }, version },
  )
})

/**
 * For a library that reads back what it wrote, or compares its storage with
 * `localStorage`. It is `localStorage` itself if that takes a write. Otherwise
 * writes last as long as the page.
 */
export function storageOrMemory(): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> {
  try {
    localStorage.setItem('shop-probe', '')
    localStorage.removeItem('shop-probe')
    return localStorage
  } catch {
    const written = new Map<string, string | null>()
    return {
      getItem: (key) => (written.has(key) ? (written.get(key) ?? null) : safeStorage.getItem(key)),
      setItem: (key, value) => void written.set(key, value),
      removeItem: (key) => void written.set(key, null),
    }
  }
}

/**
 * A cart under this key, for a state library with no persistence of its own.
 */
export function storedCart(key: string) {
  let known: string | undefined

  function read(): CartLine[] {
    const lines = parseCart(safeStorage.getItem(key))
    known = JSON.stringify(lines)
    return lines
  }

  return {
    read,
    /**
     * Writes only a real change, so a tab never echoes an older cart over
     * another's.
     */
    write: (lines: readonly CartLine[]) => {
      const text = JSON.stringify(lines)
      if (text !== known) safeStorage.setItem(key, (known = text))
    },
    /**
     * Calls back when another tab changes the cart. Returns a function that
     * stops watching.
     */
    watch: (onChange: (lines: CartLine[]) => void) =>
      safeStorage.subscribe(key, () => onChange(read())),
  }
}
