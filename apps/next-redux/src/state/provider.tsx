// A saved reducer needs a new store, so Fast Refresh is told to start over here.
// @refresh reset
'use client'

import { connectApi } from '@state-lab/api'
import { parseFilters, type View } from '@state-lab/domain'
import type { FirstLoad } from '@state-lab/next'
import { OnOtherPages } from '@state-lab/ui'
import { useSearchParams } from 'next/navigation'
import { type ReactNode, useEffect, useState } from 'react'
import { Provider } from 'react-redux'
import { Notices } from '../components/Notices.tsx'
import { syncFiltersWithUrl } from './filters.ts'
import { followStorage } from './preferences.ts'
import { createAppStore } from './store.ts'
import { pageVisited, syncWithServer, takeFirstLoad } from './sync.ts'

type Props = { user: string; first: FirstLoad; view: View; children: ReactNode }

/** A store for each request on the server, and for all pages in the browser. */
export function StoreProvider({ user, first, view, children }: Props) {
  // A layout is given no search params, but a Client Component can read them.
  const filters = parseFilters(useSearchParams().toString())
  const [{ api, store, serverState }] = useState(() => {
    const api = connectApi({ user })
    const store = createAppStore(api)
    store.dispatch(pageVisited({ filters, view }))
    store.dispatch(takeFirstLoad(first))
    return { api, store, serverState: store.getState() }
  })

  // Effects run only in the browser, so a request leaves nothing behind.
  useEffect(() => syncWithServer(store, api), [store, api])
  useEffect(() => syncFiltersWithUrl(store), [store])
  useEffect(() => followStorage(store), [store])

  return (
    // A page may hydrate after the store has changed. It renders `serverState`.
    <Provider store={store} serverState={serverState}>
      {children}
      <OnOtherPages>
        <Notices />
      </OnOtherPages>
    </Provider>
  )
}
