import { startDemo } from '@state-lab/recipes/tracker/demo.tsx'
import { App } from './App.tsx'

startDemo(App)
