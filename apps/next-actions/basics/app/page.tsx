import { readProducts } from '@state-lab/shop/server'
import { Header } from '../Header.tsx'
import { Products } from '../Products.tsx'
import { readCart } from '../store.ts'

export default async function ProductsPage() {
  const [lines, products] = await Promise.all([readCart(), readProducts()])
  return (
    <>
      <Header lines={lines} products={products} />
      <main>
        <Products products={products} />
      </main>
    </>
  )
}
