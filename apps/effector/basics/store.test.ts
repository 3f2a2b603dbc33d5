import { allSettled, fork } from 'effector'
import { expect, test } from 'vitest'
import {
  $count,
  $lines,
  $products,
  $total,
  lineRemoved,
  productAdded,
  quantityChanged,
} from './store.ts'

const tea = { id: 'tea', name: 'Tea', price: 680 }
const mug = { id: 'mug', name: 'Mug', price: 900 }

// `fork` gives each test its own copy of every store, so there is nothing to
// reset.
test('adding a product again raises its quantity', async () => {
  const scope = fork()
  await allSettled(productAdded, { scope, params: 'tea' })
  await allSettled(productAdded, { scope, params: 'tea' })

  expect(scope.getState($lines)).toEqual([{ id: 'tea', quantity: 2 }])
})

test('the count and the total follow the cart', async () => {
  const scope = fork({ values: [[$products, [tea, mug]]] })
  await allSettled(productAdded, { scope, params: 'tea' })
  await allSettled(productAdded, { scope, params: 'mug' })
  await allSettled(quantityChanged, {
    scope,
    params: { id: 'mug', quantity: 3 },
  })
  await allSettled(lineRemoved, { scope, params: 'tea' })

  expect(scope.getState($count)).toBe(3)
  expect(scope.getState($total)).toBe(2700)
})
