import { afterEach, expect, test } from 'vitest'
import { createActor, fromPromise, waitFor } from 'xstate'
import { selectCount, selectTotal, shopMachine } from './store.ts'

const tea = { id: 'tea', name: 'Tea', price: 680 }
const mug = { id: 'mug', name: 'Mug', price: 900 }

// An actor runs without React, and `provide` swaps its request for a mock.
const startShop = (load: () => Promise<(typeof tea)[]>) =>
  createActor(
    shopMachine.provide({ actors: { fetchProducts: fromPromise(load) } }),
  ).start()

afterEach(() => localStorage.clear())

test('the count and the total follow the cart', async () => {
  const shop = startShop(async () => [tea, mug])
  await waitFor(shop, (snapshot) => snapshot.matches('ready'))
  shop.send({ type: 'cart.add', id: 'tea' })
  shop.send({ type: 'cart.add', id: 'mug' })
  shop.send({ type: 'cart.setQuantity', id: 'mug', quantity: 2 })
  shop.send({ type: 'cart.add', id: 'mug' })
  shop.send({ type: 'cart.remove', id: 'tea' })

  expect(selectCount(shop.getSnapshot())).toBe(3)
  expect(selectTotal(shop.getSnapshot())).toBe(2700)
  expect(localStorage.getItem('xstate-cart')).toBe(
    '[{"id":"mug","quantity":3}]',
  )
})

test('a failed load can be retried', async () => {
  const shop = startShop(() => Promise.reject(new Error('Offline')))
  await waitFor(shop, (snapshot) => snapshot.matches('failed'))

  shop.send({ type: 'products.retry' })
  expect(shop.getSnapshot().value).toBe('loading')
})
