import { connection } from 'next/server'
import products from './products.json' with { type: 'json' }
import type { Product } from './products.ts'

/** For a Server Component. Replace the JSON file with a query to your database. */
export async function readProducts(): Promise<Product[]> {
  // Without this, Next could read the prices once, when you build.
  await connection()
  return products
}
