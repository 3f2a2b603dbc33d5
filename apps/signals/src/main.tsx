import { mount } from '@state-lab/ui'
import { App } from './App.tsx'
import { app } from './state/store.ts'

// The signals live outside React, so this needs no component and no React effect.
void app.sync.loadTasks()

mount(<App />)
