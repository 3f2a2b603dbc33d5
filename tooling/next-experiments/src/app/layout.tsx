import { connection } from 'next/server'
import type { ReactNode } from 'react'
import { Hydrated } from '../Hydrated.tsx'

// Every page is rendered for its request, as the task apps' pages are.
export const instant = false

export default async function Layout({ children }: { children: ReactNode }) {
  await connection()
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        {children}
        <Hydrated />
      </body>
    </html>
  )
}
