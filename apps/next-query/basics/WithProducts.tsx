import { readProducts } from '@state-lab/shop/server'
import {
  dehydrate,
  HydrationBoundary,
  QueryClient,
} from '@tanstack/react-query'
import { connection } from 'next/server'
import type { ReactNode } from 'react'

// A cache of the server's own, which is then copied into the browser's.
export async function WithProducts({ children }: { children: ReactNode }) {
  // A query reads the clock, which Next allows only during a request.
  await connection()
  const queryClient = new QueryClient()
  await queryClient.query({ queryKey: ['products'], queryFn: readProducts })

  return (
    <HydrationBoundary state={dehydrate(queryClient)}>
      {children}
    </HydrationBoundary>
  )
}
