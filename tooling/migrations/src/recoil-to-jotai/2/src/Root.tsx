import type { TaskApi } from '@state-lab/api'
import { useStore } from 'jotai'
import type { ReactNode } from 'react'
import { RecoilRoot } from 'recoil'
import { jotaiStoreState } from './state/bridge.ts'
import { apiState } from './state/store.ts'

/** If the app has a Jotai `<Provider>`, this goes inside it. */
export function Root({ api, children }: { api: TaskApi; children: ReactNode }) {
  const store = useStore()
  return (
    <RecoilRoot
      initializeState={({ set }) => {
        set(apiState, api)
        set(jotaiStoreState, store)
      }}
    >
      {children}
    </RecoilRoot>
  )
}
