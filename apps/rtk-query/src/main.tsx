import { setupListeners } from '@reduxjs/toolkit/query'
import { connectApi } from '@state-lab/api'
import { mount } from '@state-lab/ui'
import { Provider } from 'react-redux'
import { App } from './App.tsx'
import { syncFiltersWithUrl } from './state/filters.ts'
import { followOtherTabs } from './state/preferences.ts'
import { createAppStore } from './state/store.ts'

const store = createAppStore(connectApi())

// The store lives outside React, so these need no component and no effect.
setupListeners(store.dispatch)
syncFiltersWithUrl(store)
followOtherTabs(store)

mount(
  <Provider store={store}>
    <App />
  </Provider>,
)
