import { observer } from '@legendapp/state/react'
import { formatPrice } from '@state-lab/shop'
import { useEffect } from 'react'
import { add, catalog$, loadProducts } from './store.ts'

export const Products = observer(function Products() {
  const { products, status } = catalog$.get()

  useEffect(() => void loadProducts(), [])

  return (
    <section aria-label="Products">
      <h2>Products</h2>
      {status === 'loading' && <p>Loading products…</p>}
      {status === 'failed' && (
        <p role="alert">
          Couldn’t load the products.{' '}
          <button onClick={loadProducts}>Retry</button>
        </p>
      )}
      <ul>
        {products.map((product) => (
          <li key={product.id}>
            <span>{product.name}</span>
            <span>{formatPrice(product.price)}</span>
            <button
              aria-label={`Add ${product.name}`}
              onClick={() => add(product.id)}
            >
              Add
            </button>
          </li>
        ))}
      </ul>
    </section>
  )
})
