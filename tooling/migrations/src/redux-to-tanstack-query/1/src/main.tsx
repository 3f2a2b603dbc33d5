import { connectApi } from '@state-lab/api'
import { mount } from '@state-lab/ui'
import { QueryClientProvider } from '@tanstack/react-query'
import { Provider } from 'react-redux'
import { App } from './App.tsx'
import { syncFiltersWithUrl } from './state/filters.ts'
import { followOtherTabs } from './state/preferences.ts'
import { ApiContext, createQueryClient } from './state/query-client.ts'
import { createAppStore } from './state/store.ts'
import { syncWithServer } from './state/sync.ts'

const api = connectApi()
const queryClient = createQueryClient()
const store = createAppStore({ api, queryClient })

// The cache and the store live outside React, so these need no component and no effect.
syncWithServer(queryClient, store, api)
syncFiltersWithUrl(store)
followOtherTabs(store)

mount(
  <Provider store={store}>
    <QueryClientProvider client={queryClient}>
      <ApiContext value={api}>
        <App />
      </ApiContext>
    </QueryClientProvider>
  </Provider>,
)
