import { deltaTo, type LoadState, reasonOf, type Task } from '@state-lab/domain'
import { makeAutoObservable, observableRef, runInAction } from 'mobx'
import type { RootStore } from './store.ts'

export class SyncStore {
  readonly root: RootStore
  load: LoadState = { status: 'loading' }
  online = true

  constructor(root: RootStore) {
    this.root = root
    makeAutoObservable(this, { root: false, load: observableRef })
  }

  loadTasks = async () => {
    this.load = { status: 'loading' }
    try {
      this.loaded(await this.root.api.load())
    } catch (error) {
      runInAction(() => (this.load = { status: 'failed', reason: reasonOf(error) }))
    }
  }

  /** Loads the tasks and follows the server. Any code can call an action. */
  syncWithServer() {
    void this.loadTasks()
    this.root.api.subscribe({
      onDelta: (delta) => this.root.tasks.confirm(delta),
      onSnapshot: (tasks) => this.loaded(tasks),
      onConnection: (online) => runInAction(() => (this.online = online)),
    })
  }

  private loaded(tasks: Task[]) {
    this.root.tasks.confirm(deltaTo(tasks, this.root.tasks.models.keys()))
    this.load = { status: 'ready' }
  }
}
