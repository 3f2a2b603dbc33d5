'use client'

import { formatPrice, type Product } from '@state-lab/shop'
import { useActionState } from 'react'
import { add } from './actions.ts'

export function Products({ products }: { products: Product[] }) {
  return (
    <section aria-label="Products">
      <h2>Products</h2>
      <ul>
        {products.map((product) => (
          <ProductRow key={product.id} {...product} />
        ))}
      </ul>
    </section>
  )
}

// A form posts its action even before the page's script has loaded.
function ProductRow({ id, name, price }: Product) {
  const [refusal, addAction] = useActionState(add.bind(null, id), undefined)
  return (
    <li>
      <span>{name}</span>
      {refusal && <span role="alert">{refusal}</span>}
      <span>{formatPrice(price)}</span>
      <form action={addAction}>
        <button aria-label={`Add ${name}`}>Add</button>
      </form>
    </li>
  )
}
