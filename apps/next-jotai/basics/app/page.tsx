import { readProducts } from '@state-lab/shop/server'
import { Header } from '../Header.tsx'
import { Products } from '../Products.tsx'

export default async function ProductsPage() {
  const products = await readProducts()
  return (
    <>
      <Header products={products} />
      <main>
        <Products products={products} />
      </main>
    </>
  )
}
