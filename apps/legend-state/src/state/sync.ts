import { observable } from '@legendapp/state'
import { type LoadState, reasonOf, type Task } from '@state-lab/domain'
import { api } from './store.ts'
import { replaceTasks, updateFromServer } from './tasks.ts'

export const sync$ = observable<{ load: LoadState; online: boolean }>({
  load: { status: 'loading' },
  online: true,
})

function loaded(tasks: Task[]) {
  replaceTasks(tasks)
  sync$.assign({ load: { status: 'ready' } })
}

export async function loadTasks() {
  sync$.assign({ load: { status: 'loading' } })
  try {
    loaded(await api.load())
  } catch (error) {
    sync$.assign({ load: { status: 'failed', reason: reasonOf(error) } })
  }
}

/** Loads the tasks and follows the server. Any code can set an observable. */
export function syncWithServer() {
  void loadTasks()
  api.subscribe({
    onDelta: updateFromServer,
    onSnapshot: loaded,
    onConnection: (online) => sync$.online.set(online),
  })
}
