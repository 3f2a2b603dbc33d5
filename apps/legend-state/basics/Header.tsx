import { observer } from '@legendapp/state/react'
import { formatPrice } from '@state-lab/shop'
import { count$, total$ } from './store.ts'

export const Header = observer(function Header() {
  // `observer` renders this again when anything that it called `get` on
  // changes.
  const count = count$.get()
  const total = total$.get()

  return (
    <header>
      <h1>Shop</h1>
      <output>{`${count} in cart · ${formatPrice(total)}`}</output>
    </header>
  )
})
