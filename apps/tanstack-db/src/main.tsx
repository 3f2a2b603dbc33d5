import { mount } from '@state-lab/ui'
import { App } from './App.tsx'
import { syncFiltersWithUrl } from './state/filters.ts'
import { followOtherTabs } from './state/preferences.ts'
import { useStore } from './state/store.ts'
import { taskCollection } from './state/tasks.ts'

// A collection would start with its first reader. This asks for the tasks before React renders.
void taskCollection.preload()
syncFiltersWithUrl(useStore)
followOtherTabs()

mount(<App />)
