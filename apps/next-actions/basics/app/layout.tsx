import '@state-lab/shop/style.css'
import type { ReactNode } from 'react'

export const metadata = { title: 'Shop', icons: 'data:,' }

// A layout is not rendered again on navigation, so the pages read the cart.
export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
