import '@state-lab/shop/style.css'
import type { ReactNode } from 'react'
import { CartProvider } from '../CartProvider.tsx'

export const metadata = { title: 'Shop', icons: 'data:,' }

// A layout outlives its pages, so they share the provider's cart.
export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <CartProvider>{children}</CartProvider>
      </body>
    </html>
  )
}
