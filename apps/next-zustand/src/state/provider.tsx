// A saved slice needs a new store, so Fast Refresh is told to start over here.
// @refresh reset
'use client'

import { connectApi } from '@state-lab/api'
import { parseFilters, type View } from '@state-lab/domain'
import type { FirstLoad } from '@state-lab/next'
import { OnOtherPages } from '@state-lab/ui'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, useEffect, useState } from 'react'
import { Notices } from '../components/Notices.tsx'
import { syncFiltersWithUrl } from './filters.ts'
import { createPreferencesStore, followOtherTabs } from './preferences.ts'
import { createAppStore, StoresContext } from './store.ts'
import { syncWithServer } from './sync.ts'

type Props = { user: string; first: FirstLoad; view: View; children: ReactNode }

/** Stores for each request on the server, and for all pages in the browser. */
export function StoreProvider({ user, first, view, children }: Props) {
  // A layout is given no search params, but a Client Component can read them.
  const filters = parseFilters(useSearchParams().toString())
  const [api] = useState(() => connectApi({ user }))
  // The server and hydration both render a store's initial state.
  const [stores] = useState(() => ({
    app: createAppStore(api, { first, filters }),
    preferences: createPreferencesStore(view),
  }))

  // Effects run only in the browser, so a request leaves nothing behind.
  useEffect(() => {
    // The socket goes on from this list, so nothing is fetched twice or missed.
    if (first.status === 'ready') api.startFrom(first.list)
  }, [api, first])
  useEffect(() => syncWithServer(stores.app, api), [stores, api])
  useEffect(() => syncFiltersWithUrl(stores.app), [stores])
  useEffect(() => followOtherTabs(stores.preferences), [stores])

  return (
    <StoresContext value={stores}>
      {children}
      <OnOtherPages>
        <Notices />
      </OnOtherPages>
    </StoresContext>
  )
}
