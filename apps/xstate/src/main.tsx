import { mount } from '@state-lab/ui'
import { App } from './App.tsx'
import { actors } from './state/store.ts'

// The actors live outside React, so they need no component and no effect.
for (const actor of Object.values(actors)) actor.start()

mount(<App />)
