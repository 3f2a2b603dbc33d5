import { connectApi } from '@state-lab/api'
import { mount } from '@state-lab/ui'
import { RecoilRoot } from 'recoil'
import { App } from './App.tsx'
import { apiState } from './state/store.ts'

const api = connectApi()

mount(
  <RecoilRoot initializeState={({ set }) => set(apiState, api)}>
    <App />
  </RecoilRoot>,
)
