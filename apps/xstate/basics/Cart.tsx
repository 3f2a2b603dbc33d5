import { nameOf, steadyList } from '@state-lab/shop'
import { Shop } from './store.ts'

export function Cart() {
  const lines = Shop.useSelector((snapshot) => snapshot.context.lines)
  const products = Shop.useSelector((snapshot) => snapshot.context.products)
  const shop = Shop.useActorRef()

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
                  shop.send({
                    type: 'cart.setQuantity',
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
                  shop.send({
                    type: 'cart.setQuantity',
                    id,
                    quantity: quantity + 1,
                  })
                }
              >
                +
              </button>
              <button
                aria-label={`Remove ${name}`}
                onClick={() => shop.send({ type: 'cart.remove', id })}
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
