import { readProducts } from '@state-lab/shop/server'
import { Cart } from '../../Cart.tsx'
import { Header } from '../../Header.tsx'
import { readCart } from '../../store.ts'

export default async function CartPage() {
  const [lines, products] = await Promise.all([readCart(), readProducts()])
  return (
    <>
      <Header lines={lines} products={products} />
      <main>
        <Cart lines={lines} products={products} />
      </main>
    </>
  )
}
