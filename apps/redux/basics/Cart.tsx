import { nameOf, steadyList } from '@state-lab/shop'
import { useAppDispatch, useAppSelector } from './store.ts'

export function Cart() {
  const lines = useAppSelector((state) => state.cart)
  const products = useAppSelector((state) => state.products.list)
  const dispatch = useAppDispatch()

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
                onClick={() =>
                  dispatch({
                    type: 'cart/quantityChanged',
                    id,
                    quantity: Math.max(1, quantity - 1),
                  })
                }
              >
                −
              </button>
              <button
                aria-label={`One more ${name}`}
                onClick={() =>
                  dispatch({
                    type: 'cart/quantityChanged',
                    id,
                    quantity: quantity + 1,
                  })
                }
              >
                +
              </button>
              <button
                aria-label={`Remove ${name}`}
                onClick={() => dispatch({ type: 'cart/removed', id })}
              >
                Remove
              </button>
            </li>
          )
        })}
      </ul>
    </section>
  )
}
