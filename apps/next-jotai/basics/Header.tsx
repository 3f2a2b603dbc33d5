'use client'

import { formatPrice, type Product, totalOf } from '@state-lab/shop'
import Link from 'next/link'
import { useStoredValue } from './CartProvider.tsx'
import { countAtom, linesAtom } from './store.ts'

export function Header({ products }: { products: Product[] }) {
  const count = useStoredValue(countAtom, 0)
  const total = totalOf(useStoredValue(linesAtom, []), products)

  return (
    <header>
      <h1>
        <Link href="/">Shop</Link>
      </h1>
      <Link href="/cart">
        <output>{`${count} in cart · ${formatPrice(total)}`}</output>
      </Link>
    </header>
  )
}
