import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { ReactQueryDevtools } from '@tanstack/react-query-devtools'
import { Cart } from './Cart.tsx'
import { Header } from './Header.tsx'
import { Products } from './Products.tsx'
import { CartProvider } from './store.tsx'

// Holds the cache. Made outside the component, so that a render does not
// replace it.
const queryClient = new QueryClient()

export function App() {
  return (
    <QueryClientProvider client={queryClient}>
      <CartProvider>
        <Header />
        <main>
          <Products />
          <Cart />
        </main>
      </CartProvider>
      {import.meta.env.DEV && <ReactQueryDevtools buttonPosition="relative" />}
    </QueryClientProvider>
  )
}
