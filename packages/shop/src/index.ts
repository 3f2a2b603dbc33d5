// A JSON file is the mock API. `no-inline` keeps Vite from bundling it, so
// the request is real.
import productsUrl from './products.json?url&no-inline'
import type { Product } from './products.ts'

export * from './cart.ts'
export * from './products.ts'
export * from './steady-list.ts'

export async function fetchProducts(): Promise<Product[]> {
  const response = await fetch(productsUrl)
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`)
  return response.json()
}
