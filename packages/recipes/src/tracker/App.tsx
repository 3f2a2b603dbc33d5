// The answer under test, loaded afresh for each test. In a fork, the answer's App.tsx is here.
import type { ComponentType } from 'react'
import { beforeEach, vi } from 'vitest'
import { loadApp } from '../testing/load-app.ts'

export let App: ComponentType

beforeEach(async () => {
  vi.resetModules()
  App = (await loadApp()).App
})
