'use client'

import { nameOf, type Product, steadyList } from '@state-lab/shop'
import { useSetAtom } from 'jotai'
import { useStoredValue } from './CartProvider.tsx'
import { linesAtom, removeAtom, setQuantityAtom } from './store.ts'

export function Cart({ products }: { products: Product[] }) {
  const lines = useStoredValue(linesAtom, [])
  const setQuantity = useSetAtom(setQuantityAtom)
  const remove = useSetAtom(removeAtom)

  return (
    <section aria-label="Cart">
      <h2>Cart</h2>
      {lines.length === 0 && <p>Your cart is empty.</p>}
      <ul ref={steadyList}>
        {lines.map(({ id, quantity }) => {
          const name = nameOf(id, products)
          return (
            <li key={id}>
              <span>{`${name} × ${quantity}`}</span>
              <button
                aria-label={`One fewer ${name}`}
                aria-disabled={quantity === 1}
                onClick={() => setQuantity(id, Math.max(1, quantity - 1))}
              >
                −
              </button>
              <button
                aria-label={`One more ${name}`}
                onClick={() => setQuantity(id, quantity + 1)}
              >
                +
              </button>
              <button aria-label={`Remove ${name}`} onClick={() => remove(id)}>
                Remove
              </button>
            </li>
          )
        })}
      </ul>
    </section>
  )
}
