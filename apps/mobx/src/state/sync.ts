import { deltaTo, type LoadState, reasonOf, type Task } from '@state-lab/domain'
import { action, flowResult, makeAutoObservable, observableRef } from 'mobx'
import type { RootStore } from './store.ts'

export class SyncStore {
  readonly root: RootStore
  load: LoadState = { status: 'loading' }
  online = true

  constructor(root: RootStore) {
    this.root = root
    makeAutoObservable(this, { root: false, load: observableRef })
  }

  *loadTasks(): Generator<Promise<Task[]>, void, Task[]> {
    this.load = { status: 'loading' }
    try {
      this.loaded(yield this.root.api.load())
    } catch (error) {
      this.load = { status: 'failed', reason: reasonOf(error) }
    }
  }

  /** Loads the tasks and follows the server. Any code can call an action. */
  syncWithServer() {
    void flowResult(this.loadTasks())
    this.root.api.subscribe({
      onDelta: (delta) => this.root.tasks.updateFromServer(delta),
      onSnapshot: (tasks) => this.loaded(tasks),
      onConnection: action(
        'setOnline',
        (online: boolean) => (this.online = online),
      ),
    })
  }

  private loaded(tasks: Task[]) {
    const store = this.root.tasks
    store.updateFromServer(deltaTo(tasks, store.byId.keys()))
    this.load = { status: 'ready' }
  }
}
