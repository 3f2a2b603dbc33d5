import { readTasks, readView, requireUser } from '@state-lab/next/request'
import type { ReactNode } from 'react'
import { dehydrateTasks } from '../../state/prefetch.ts'
import { StoreProvider } from '../../state/provider.tsx'

// These pages wait for the user, so Next has no shell of them to prerender.
export const instant = false

// A Server Component only prefetches. What it rendered from the data would
// never follow the cache.
export default async function Layout({ children }: { children: ReactNode }) {
  const user = await requireUser()
  const view = await readView()
  const read = readTasks()
  return (
    // With the key, the next person to sign in gets a new cache.
    <StoreProvider
      key={user.id}
      user={user.id}
      view={view}
      read={read}
      state={dehydrateTasks(read)}
    >
      {children}
    </StoreProvider>
  )
}
