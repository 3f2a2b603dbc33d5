import type { Observable } from '@legendapp/state'
import { For, observer } from '@legendapp/state/react'
import { type CartLine, nameOf, steadyList } from '@state-lab/shop'
import { catalog$, lines$, remove, setQuantity } from './store.ts'

const Line = observer(function Line({
  item$,
}: {
  item$: Observable<CartLine>
}) {
  const { id, quantity } = item$.get()
  const name = nameOf(id, catalog$.products.get())

  return (
    <li>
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
})

export const Cart = observer(function Cart() {
  return (
    <section aria-label="Cart">
      <h2>Cart</h2>
      {lines$.length === 0 && <p>Your cart is empty.</p>}
      <ul ref={steadyList}>
        {/* With `For`, a new quantity renders only its own row. */}
        <For each={lines$} item={Line} />
      </ul>
    </section>
  )
})
