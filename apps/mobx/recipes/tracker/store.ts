import { createContext, use } from 'react'
import { IssueStore } from './issues/store.ts'
import { ProjectStore } from './projects/store.ts'

export class RootStore {
  projects = new ProjectStore()
  issues = new IssueStore(this.projects)
}

export const StoreContext = createContext<RootStore | null>(null)

export function useStore() {
  const store = use(StoreContext)
  if (!store) throw new Error('useStore needs a StoreContext.')
  return store
}
