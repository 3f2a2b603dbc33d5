// Saving a context remounts the list, so Fast Refresh must start over here too.
// @refresh reset
'use client'

import { connectApi } from '@state-lab/api'
import type { Visit } from '@state-lab/next'
import { OnOtherPages } from '@state-lab/ui'
import { type ReactNode, useReducer, useState } from 'react'
import { Notices } from '../components/Notices.tsx'
import { FiltersProvider } from './filters.tsx'
import { noticesReducer } from './notices.ts'
import { PreferencesProvider } from './preferences.tsx'
import {
  ApiContext,
  NoticesContext,
  PendingContext,
  SubmitContext,
} from './store.ts'
import { LiveProvider } from './sync.tsx'
import { useChanges } from './tasks/changes.ts'

type Parent = { children: ReactNode }

/** For the layout: what has to outlive a page. */
export function Providers({ user, children }: Parent & { user: string }) {
  // Only for the live connection and new tasks' times. It sends nothing.
  const [api] = useState(() => connectApi({ user }))
  const notices = useReducer(noticesReducer, [])
  const { pending, submit } = useChanges(notices[1])
  return (
    <ApiContext value={api}>
      <SubmitContext value={submit}>
        <PendingContext value={pending}>
          <NoticesContext value={notices}>
            <LiveProvider>
              {children}
              <OnOtherPages>
                <Notices />
              </OnOtherPages>
            </LiveProvider>
          </NoticesContext>
        </PendingContext>
      </SubmitContext>
    </ApiContext>
  )
}

/** For a page: what starts from its request. */
export function VisitProvider({ visit, children }: Parent & { visit: Visit }) {
  return (
    <PreferencesProvider servedView={visit.view}>
      <FiltersProvider served={visit.filters}>{children}</FiltersProvider>
    </PreferencesProvider>
  )
}
