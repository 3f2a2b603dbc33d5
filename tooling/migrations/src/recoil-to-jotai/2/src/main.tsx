import { connectApi } from '@state-lab/api'
import { mount } from '@state-lab/ui'
import { App } from './App.tsx'
import { Root } from './Root.tsx'
import { Sync } from './state/sync.ts'

const api = connectApi()

mount(
  <Root api={api}>
    <Sync />
    <App />
  </Root>,
)
