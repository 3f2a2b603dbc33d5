import { readTasks, readView, requireUser } from '@state-lab/next/request'
import type { ReactNode } from 'react'
import { StoreProvider } from '../../state/provider.tsx'

// These pages wait for the user, so Next has no shell of them to prerender.
export const instant = false

// A Server Component never touches the store. It passes down what it has read.
export default async function Layout({ children }: { children: ReactNode }) {
  const user = await requireUser()
  const [first, view] = await Promise.all([readTasks(), readView()])
  return (
    // With the key, the next person to sign in gets a new store.
    <StoreProvider key={user.id} user={user.id} first={first} view={view}>
      {children}
    </StoreProvider>
  )
}
