import { countsOf, summaryOf, visibleIds } from '@state-lab/domain'
import { computedStruct, makeAutoObservable } from 'mobx'
import type { RootStore } from './store.ts'

/** Each getter is cached while something observes it, and costs nothing while nothing does. */
export class DerivedStore {
  readonly root: RootStore

  constructor(root: RootStore) {
    this.root = root
    makeAutoObservable(this, {
      root: false,
      counts: computedStruct,
    })
  }

  get visibleIds() {
    return visibleIds(this.root.tasks.all, this.root.filters.filters)
  }

  get counts() {
    return countsOf(this.root.tasks.all)
  }

  get hasTasks() {
    return this.counts.total > 0
  }

  get summary() {
    return summaryOf(this.root.tasks.all)
  }
}
