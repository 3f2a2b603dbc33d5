'use server'

import { readProducts } from '@state-lab/shop/server'
import { fitsInCookie, readCart, writeCart } from './store.ts'

// Anyone can call an action with anything, so it trusts none of its arguments.

/** An expected failure is a return value, which `useActionState` shows. */
export async function add(id: string): Promise<string | undefined> {
  const [lines, products] = await Promise.all([readCart(), readProducts()])
  const line = lines.find((line) => line.id === id)
  if (line) line.quantity++
  else if (products.some((product) => product.id === id))
    lines.push({ id, quantity: 1 })
  else return 'It is no longer sold.'

  if (!fitsInCookie(lines)) return 'Your cart is full. Remove something first.'
  await writeCart(lines)
  return undefined
}

export async function changeQuantity(id: string, by: 1 | -1) {
  const lines = await readCart()
  const line = lines.find((line) => line.id === id)
  if (line) line.quantity = Math.max(1, line.quantity + (by === 1 ? 1 : -1))
  await writeCart(lines)
}

export async function remove(id: string) {
  const lines = await readCart()
  await writeCart(lines.filter((line) => line.id !== id))
}
