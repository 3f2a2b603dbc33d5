// Only for `steadyList`, which needs the browser. The forms work without it.
'use client'

import {
  type CartLine,
  nameOf,
  type Product,
  steadyList,
} from '@state-lab/shop'
import { changeQuantity, remove } from './actions.ts'

type Props = { lines: CartLine[]; products: Product[] }

export function Cart({ lines, products }: Props) {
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
              <form action={changeQuantity.bind(null, id, -1)}>
                <button
                  aria-label={`One fewer ${name}`}
                  aria-disabled={quantity === 1}
                >
                  −
                </button>
              </form>
              <form action={changeQuantity.bind(null, id, 1)}>
                <button aria-label={`One more ${name}`}>+</button>
              </form>
              <form action={remove.bind(null, id)}>
                <button aria-label={`Remove ${name}`}>Remove</button>
              </form>
            </li>
          )
        })}
      </ul>
    </section>
  )
}
