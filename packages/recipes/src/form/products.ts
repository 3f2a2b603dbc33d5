import { request } from '../network.ts'

export type Product = { name: string; colour: string; shelf: string }

const table = new Map<number, Product>([
  [1, { name: 'Kettle', colour: 'Red', shelf: 'A1' }],
  [2, { name: 'Lamp', colour: 'White', shelf: 'B2' }],
])

export const PRODUCT_IDS = Array.from(table.keys())

function find(id: number) {
  const product = table.get(id)
  if (!product) throw new Error(`There is no product ${id}.`)
  return product
}

/** What another user does. */
export const changeElsewhere = (id: number, changes: Partial<Product>) =>
  Object.assign(find(id), changes)

export const getProduct = (id: number, signal?: AbortSignal): Promise<Product> =>
  request(`read ${id}`, () => find(id), signal)

/** A PATCH. The server trims each value, so its reply can differ from what was sent. */
export function updateProduct(id: number, changes: Partial<Product>): Promise<Product> {
  const trimmed = Object.entries(changes).map(([field, value]) => [field, value.trim()])
  return request(`save ${id} ${JSON.stringify(changes)}`, () =>
    changeElsewhere(id, Object.fromEntries(trimmed)),
  )
}
