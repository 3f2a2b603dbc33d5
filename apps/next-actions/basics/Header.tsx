'use client'

import {
  type CartLine,
  formatPrice,
  type Product,
  totalOf,
} from '@state-lab/shop'
import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { useOffline } from 'next/offline'
import { useEffect } from 'react'

type Props = { lines: CartLine[]; products: Product[] }

export function Header({ lines, products }: Props) {
  const count = lines.reduce((sum, line) => sum + line.quantity, 0)
  const total = totalOf(lines, products)
  // Next holds an action while the network is down, and sends it afterwards.
  const offline = useOffline()
  useOtherTabs(JSON.stringify(lines))

  return (
    <>
      <header>
        <h1>
          <Link href="/">Shop</Link>
        </h1>
        <Link href="/cart">
          <output>{`${count} in cart · ${formatPrice(total)}`}</output>
        </Link>
      </header>
      {offline && (
        <p role="alert">
          You are offline. Keep this page open, and your changes will be sent.
        </p>
      )}
    </>
  )
}

/** Each tab announces its cart, and one that shows another asks the server. */
function useOtherTabs(cart: string) {
  const router = useRouter()
  useEffect(() => {
    const channel = new BroadcastChannel('cart')
    channel.addEventListener('message', ({ data }) => {
      if (data !== cart) router.refresh()
    })
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel has none
    channel.postMessage(cart)
    return () => channel.close()
  }, [cart, router])
}
