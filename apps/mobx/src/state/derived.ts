import { countsOf, summaryOf, visibleIdsOf } from '@state-lab/domain'
import {
  compareShallow,
  computed,
  computedStruct,
  makeAutoObservable,
} from 'mobx'
import type { RootStore } from './store.ts'

/** Each getter is cached while something observes it, and costs nothing while nothing does. */
export class DerivedStore {
  readonly root: RootStore

  constructor(root: RootStore) {
    this.root = root
    // A result that equals the last one notifies no one.
    makeAutoObservable(this, {
      root: false,
      visibleIds: computed({ equals: compareShallow }),
      counts: computedStruct,
    })
  }

  // Tracks only the fields that the filters read, so most edits do not run it at all.
  get visibleIds() {
    return visibleIdsOf(this.root.tasks.all, this.root.filters)
  }

  get byId() {
    return new Map(this.root.tasks.all.map((task) => [task.id, task]))
  }

  get counts() {
    return countsOf(this.root.tasks.all)
  }

  get summary() {
    return summaryOf(this.root.tasks.all)
  }
}
