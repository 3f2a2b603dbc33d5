import { requireUser } from '@state-lab/next/request'
import type { ReactNode } from 'react'
import { Providers } from '../../state/provider.tsx'

// These pages wait for the user, so Next has no shell of them to prerender.
export const instant = false

export default async function Layout({ children }: { children: ReactNode }) {
  const user = await requireUser()
  // With the key, the next person to sign in starts with new state.
  return (
    <Providers key={user.id} user={user.id}>
      {children}
    </Providers>
  )
}
