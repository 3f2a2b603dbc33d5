// Saving a file makes its atoms anew, so Fast Refresh is told to start over here.
// @refresh reset
'use client'

import { connectApi } from '@state-lab/api'
import { parseFilters, type View } from '@state-lab/domain'
import type { FirstLoad } from '@state-lab/next'
import { Loading, OnOtherPages } from '@state-lab/ui'
import { createStore, Provider } from 'jotai'
import { useHydrateAtoms } from 'jotai/utils'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, Suspense, useState } from 'react'
import { Notices } from '../components/Notices.tsx'
import { ServedContext } from './hydration.ts'
import { apiAtom, visitAtom } from './store.ts'
import { takeFirstLoadAtom } from './sync.ts'

type Props = { user: string; first: FirstLoad; view: View; children: ReactNode }

/** A store for each request on the server, and for all pages in the browser. */
export function StoreProvider({ user, first, view, children }: Props) {
  // A layout is given no search params, but a Client Component can read them.
  const filters = parseFilters(useSearchParams().toString())
  const [store] = useState(createStore)
  const [served] = useState(createStore)
  const [api] = useState(() => connectApi({ user }))
  const values = [
    [apiAtom, api],
    [visitAtom, { filters, view }],
    [takeFirstLoadAtom, first],
  ] as const
  // Each atom starts to follow the server, the URL or storage with its first reader.
  useHydrateAtoms(values, { store })
  useHydrateAtoms(values, { store: served })

  return (
    <Provider store={store}>
      <ServedContext value={served}>
        {/* Without a boundary in here, an async atom that suspends would have
            React throw the new store away, and fetch again for ever. */}
        <Suspense
          fallback={
            <main className="page">
              <Loading />
            </main>
          }
        >
          {children}
          <OnOtherPages>
            <Notices />
          </OnOtherPages>
        </Suspense>
      </ServedContext>
    </Provider>
  )
}
