import { type CartLine, parseCart } from '@state-lab/shop'
import { cookies } from 'next/headers'

// The cart is a cookie, so the server renders it and the browser holds nothing.
const COOKIE = 'cart'
const MONTH_SECONDS = 30 * 24 * 60 * 60

export async function readCart(): Promise<CartLine[]> {
  const jar = await cookies()
  // A visitor can put anything in a cookie, so only valid lines are let in.
  return parseCart(jar.get(COOKIE)?.value ?? null)
}

// A browser drops a cookie of over 4,096 bytes without a word. This limit
// leaves room for the quantities to grow, and holds about 60 different
// products.
export const fitsInCookie = (lines: CartLine[]) =>
  encodeURIComponent(JSON.stringify(lines)).length <= 3800

// In a Server Action, setting a cookie also renders the page into the reply.
export async function writeCart(lines: CartLine[]) {
  const jar = await cookies()
  jar.set(COOKIE, JSON.stringify(lines), {
    httpOnly: true,
    sameSite: 'lax',
    maxAge: MONTH_SECONDS,
  })
}
