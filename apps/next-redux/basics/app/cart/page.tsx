import { readProducts } from '@state-lab/shop/server'
import { Cart } from '../../Cart.tsx'
import { Header } from '../../Header.tsx'

export default async function CartPage() {
  const products = await readProducts()
  return (
    <>
      <Header products={products} />
      <main>
        <Cart products={products} />
      </main>
    </>
  )
}
