import { connectApi } from '@state-lab/api'
import { mount } from '@state-lab/ui'
import { App } from './App.tsx'
import { RootStore, StoreContext } from './state/store.ts'

const store = new RootStore(connectApi())

// The stores live outside React, so these need no component and no effect.
store.sync.syncWithServer()
store.filters.syncWithUrl()
store.preferences.syncWithStorage()

mount(
  <StoreContext value={store}>
    <App />
  </StoreContext>,
)
