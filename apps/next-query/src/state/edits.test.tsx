import { createTestApi } from '@state-lab/api/testing'
import {
  dehydrate,
  QueryClient,
  skipToken,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query'
import { act, cleanup, render, screen } from '@testing-library/react'
import type { ReactNode } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { TASKS_KEY } from './keys.ts'
import { StoreProvider } from './provider.tsx'

// What TanStack Query's guide to server rendering teaches next, tried on this app.

const { api, backend } = createTestApi()
const read = backend.list().then((list) => ({ status: 'ready' as const, list }))
vi.mock('@state-lab/api', async (original) => ({
  ...(await original()),
  connectApi: () => api,
}))
vi.mock('next/navigation', () => ({ useSearchParams: () => '' }))

afterEach(cleanup)

function layout(page: ReactNode, prefetched: object, updatedAt = 1) {
  const server = new QueryClient()
  for (const [key, data] of Object.entries(prefetched))
    server.setQueryData([key], data, { updatedAt })
  return (
    <StoreProvider user="" view="list" read={read} state={dehydrate(server)}>
      {page}
    </StoreProvider>
  )
}

const Cached = ({ name }: { name: string }) => (
  <p>{String(useQuery({ queryKey: [name], queryFn: skipToken }).data)}</p>
)

test('a refreshed layout brings a second query, and the live list stays', async () => {
  const [tasks] = TASKS_KEY
  const page = [tasks, 'user'].map((name) => <Cached key={name} name={name} />)
  const { rerender } = await act(async () =>
    render(layout(page, { [tasks]: ['live'] })),
  )

  rerender(layout(page, { [tasks]: ['from the server'], user: 'signed in' }, 2))

  expect(await screen.findByText('signed in')).toBeDefined()
  expect(screen.getByText('live')).toBeDefined()
})

test('a page that suspends with no boundary of its own fetches once, and shows', async () => {
  const queryFn = vi.fn(async () => 'signed in')
  const User = () => useSuspenseQuery({ queryKey: ['user'], queryFn }).data

  await act(async () => render(layout(<User />, {})))

  expect(await screen.findByText('signed in')).toBeDefined()
  expect(queryFn).toHaveBeenCalledOnce()
})
