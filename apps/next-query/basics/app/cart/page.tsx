import { Cart } from '../../Cart.tsx'
import { Header } from '../../Header.tsx'
import { WithProducts } from '../../WithProducts.tsx'

export default function CartPage() {
  return (
    <WithProducts>
      <Header />
      <main>
        <Cart />
      </main>
    </WithProducts>
  )
}
