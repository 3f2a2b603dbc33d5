import { beforeEach, expect, test } from 'vitest'
import {
  add,
  catalog$,
  count$,
  lines$,
  remove,
  setQuantity,
  total$,
} from './store.ts'

const tea = { id: 'tea', name: 'Tea', price: 680 }
const mug = { id: 'mug', name: 'Mug', price: 900 }

// The state lives in its module, so each test empties the cart.
beforeEach(() => {
  lines$.set([])
})

test('adding a product again raises its quantity', () => {
  add('tea')
  add('tea')

  expect(lines$.get()).toEqual([{ id: 'tea', quantity: 2 }])
})

test('the count and the total follow the cart', () => {
  catalog$.products.set([tea, mug])
  add('tea')
  add('mug')
  setQuantity('mug', 3)
  remove('tea')

  expect(count$.get()).toBe(3)
  expect(total$.get()).toBe(2700)
})

test('a line can delete itself, and the rest are stored as they are', async () => {
  for (const id of ['tea', 'mug', 'pot']) add(id)
  lines$[0]?.delete()
  add('mug')

  const lines = [
    { id: 'mug', quantity: 2 },
    { id: 'pot', quantity: 1 },
  ]
  expect(lines$.get()).toEqual(lines)
  await expect
    .poll(() => localStorage.getItem('legend-state-cart'))
    .toBe(JSON.stringify(lines))
})
