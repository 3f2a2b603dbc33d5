import { formatPrice } from '@state-lab/shop'
import { useEffect } from 'react'
import { add, loadProducts, useAppDispatch, useAppSelector } from './store.ts'

export function Products() {
  const products = useAppSelector((state) => state.catalog.products)
  const status = useAppSelector((state) => state.catalog.status)
  const dispatch = useAppDispatch()

  useEffect(() => void dispatch(loadProducts()), [dispatch])

  return (
    <section aria-label="Products">
      <h2>Products</h2>
      {status === 'loading' && <p>Loading products…</p>}
      {status === 'failed' && (
        <p role="alert">
          Couldn’t load the products.{' '}
          <button onClick={() => dispatch(loadProducts())}>Retry</button>
        </p>
      )}
      <ul>
        {products.map((product) => (
          <li key={product.id}>
            <span>{product.name}</span>
            <span>{formatPrice(product.price)}</span>
            <button
              aria-label={`Add ${product.name}`}
              onClick={() => dispatch(add(product.id))}
            >
              Add
            </button>
          </li>
        ))}
      </ul>
    </section>
  )
}
