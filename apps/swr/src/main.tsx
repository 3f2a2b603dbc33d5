import { connectApi } from '@state-lab/api'
import { mount } from '@state-lab/ui'
import { App } from './App.tsx'
import { syncFiltersWithUrl } from './state/filters.ts'
import { followOtherTabs } from './state/preferences.ts'
import { ApiContext, useStore } from './state/store.ts'

// The client state lives outside React, so these need no component.
syncFiltersWithUrl(useStore)
followOtherTabs()

// SWR's cache is global, and needs no provider.
mount(
  <ApiContext value={connectApi()}>
    <App />
  </ApiContext>,
)
