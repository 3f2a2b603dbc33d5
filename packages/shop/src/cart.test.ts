import { afterEach, expect, test, vi } from 'vitest'
import { cartStateStorage, cartStorage, parseCart } from './cart.ts'

const lines = [
  { id: 'tea', quantity: 2 },
  { id: 'coffee', quantity: 1 },
]
// The first carts also stored each product's name and price.
const items = lines.map((line) => ({ ...line, name: 'Old', price: 1 }))

function readThrough(storage: typeof cartStorage, text: string | null) {
  vi.stubGlobal('localStorage', { getItem: () => text })
  return JSON.parse(storage.getItem('cart') ?? 'null')
}

afterEach(() => void vi.unstubAllGlobals())

test.for([[lines], [items], [{ items }], [{ items: lines }]])('%j opens whole', ([stored]) => {
  expect(parseCart(JSON.stringify(stored))).toEqual(lines)
  expect(readThrough(cartStorage, JSON.stringify(stored))).toEqual(lines)
})

test('a state of version 0 with `items` is brought up to version 1', () => {
  const text = JSON.stringify({ state: { items }, version: 0 })
  expect(readThrough(cartStateStorage, text)).toEqual({ state: { lines }, version: 1 })
})

test.for([0, 1, 2])('a state with `lines` keeps its other fields, and version %i', (version) => {
  const stored = { state: { lines, coupon: 'SPRING' }, version }
  expect(readThrough(cartStateStorage, JSON.stringify(stored))).toEqual(stored)
})

test.for(['{"broken', 'null', '7', '[null]', '{"state":null}'])('%s is an empty cart', (text) => {
  expect(readThrough(cartStorage, text)).toEqual([])
  expect(readThrough(cartStateStorage, text)).toEqual({ state: { lines: [] } })
})

test('a damaged line is dropped, and the others are kept', () => {
  const damaged = [{ id: 'mug', quantity: 0 }, ...lines, { id: 'pot', quantity: '1' }]
  expect(parseCart(JSON.stringify(damaged))).toEqual(lines)
})

test('with nothing stored, a list has its library’s initial value', () => {
  expect(readThrough(cartStorage, null)).toBeNull()
})
