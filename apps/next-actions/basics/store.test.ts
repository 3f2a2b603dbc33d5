import { beforeEach, expect, test, vi } from 'vitest'
import { add, changeQuantity, remove } from './actions.ts'
import { readCart } from './store.ts'

// Outside Next an action is an async function, and a map stands in for cookies.
const jar = vi.hoisted(() => new Map<string, { value: string }>())
vi.mock('next/headers', () => ({
  cookies: async () => ({
    get: (name: string) => jar.get(name),
    set: (name: string, value: string) => jar.set(name, { value }),
  }),
}))

const ids = vi.hoisted(() =>
  Array.from({ length: 100 }, (_, at) => `item-${at}`),
)
vi.mock('@state-lab/shop/server', () => ({
  readProducts: async () => ['tea', 'mug', ...ids].map((id) => ({ id })),
}))

beforeEach(() => jar.clear())

test('the actions change the cart', async () => {
  for (const id of ['tea', 'mug', 'mug', 'mug']) await add(id)
  await changeQuantity('mug', -1)
  await remove('tea')

  expect(await readCart()).toEqual([{ id: 'mug', quantity: 2 }])
})

test('a damaged cookie and an unknown product give an empty cart', async () => {
  jar.set('cart', { value: '{"broken' })
  await add('no such product')

  expect(await readCart()).toEqual([])
})

test('a full cart refuses another product, and keeps what it has', async () => {
  const refusals: unknown[] = []
  for (const id of ids) refusals.push(await add(id))
  const added = refusals.filter((refusal) => !refusal).length

  expect(refusals.at(-1)).toContain('Your cart is full.')
  expect(added).toBeGreaterThan(60)
  expect(await readCart()).toHaveLength(added)
})
