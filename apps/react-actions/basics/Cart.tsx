import {
  type CartLine,
  nameOf,
  type Product,
  steadyList,
} from '@state-lab/shop'
import { type Dispatch, Suspense, use } from 'react'
import type { Action, ProductsRequest } from './store.ts'

type Props = {
  lines: CartLine[]
  dispatch: Dispatch<Action>
  request: ProductsRequest
}

export function Cart(props: Props) {
  return (
    <section aria-label="Cart">
      <h2>Cart</h2>
      {props.lines.length === 0 && <p>Your cart is empty.</p>}
      {/* The cart works while the products' names are on their way. */}
      <Suspense fallback={<Lines {...props} />}>
        <NamedLines {...props} />
      </Suspense>
    </section>
  )
}

function NamedLines(props: Props) {
  return <Lines {...props} products={use(props.request)} />
}

function Lines({
  lines,
  dispatch,
  products,
}: Props & { products?: Product[] | undefined }) {
  return (
    <form>
      <ul ref={steadyList}>
        {lines.map(({ id, quantity }) => {
          const name = nameOf(id, products)
          return (
            <li key={id}>
              <span>{`${name} × ${quantity}`}</span>
              <button
                aria-label={`One fewer ${name}`}
                aria-disabled={quantity === 1}
                formAction={() => dispatch({ type: 'subtracted', id })}
              >
                −
              </button>
              <button
                aria-label={`One more ${name}`}
                formAction={() => dispatch({ type: 'added', id })}
              >
                +
              </button>
              <button
                aria-label={`Remove ${name}`}
                formAction={() => dispatch({ type: 'removed', id })}
              >
                Remove
              </button>
            </li>
          )
        })}
      </ul>
    </form>
  )
}
