import { beforeEach, expect, test } from 'vitest'
import {
  add,
  loadProducts,
  remove,
  selectCount,
  selectTotal,
  setQuantity,
  store,
} from './store.ts'

const tea = { id: 'tea', name: 'Tea', price: 680 }
const mug = { id: 'mug', name: 'Mug', price: 900 }

// The store lives in its module, so each test empties the cart first.
beforeEach(() => {
  for (const { id } of store.getState().cart.lines) store.dispatch(remove(id))
})

test('adding a product again raises its quantity', () => {
  store.dispatch(add('tea'))
  store.dispatch(add('tea'))

  expect(store.getState().cart.lines).toEqual([{ id: 'tea', quantity: 2 }])
})

test('the count and the total follow the cart', () => {
  store.dispatch(loadProducts.fulfilled([tea, mug], 'request id'))
  store.dispatch(add('tea'))
  store.dispatch(add('mug'))
  store.dispatch(setQuantity({ id: 'mug', quantity: 3 }))
  store.dispatch(remove('tea'))

  expect(selectCount(store.getState())).toBe(3)
  expect(selectTotal(store.getState())).toBe(2700)
})
