import { mount } from '@state-lab/ui'
import { getDefaultStore } from 'jotai'
import { App } from './App.tsx'
import { syncWithServer } from './state/sync.ts'

// With no Provider the hooks use the default store, which code outside React can use too.
syncWithServer(getDefaultStore())

// React would also log a failed load, which the error boundary already shows.
mount(<App />, { onCaughtError: () => {} })
