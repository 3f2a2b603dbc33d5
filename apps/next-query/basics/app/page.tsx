import { Header } from '../Header.tsx'
import { Products } from '../Products.tsx'
import { WithProducts } from '../WithProducts.tsx'

export default function ProductsPage() {
  return (
    <WithProducts>
      <Header />
      <main>
        <Products />
      </main>
    </WithProducts>
  )
}
