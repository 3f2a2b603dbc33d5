import { formatPrice } from '@state-lab/shop'
import { useSnapshot } from 'valtio'
import { shop } from './store.ts'

export function Header() {
  // Render from a snapshot. The component renders again only when a property it
  // read changes.
  const { count, total } = useSnapshot(shop)

  return (
    <header>
      <h1>Shop</h1>
      <output>{`${count} in cart · ${formatPrice(total)}`}</output>
    </header>
  )
}
