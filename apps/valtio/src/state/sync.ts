import { type LoadState, reasonOf, type Task } from '@state-lab/domain'
import { proxy } from 'valtio'
import { api } from './store.ts'
import { replaceTasks, updateFromServer } from './tasks.ts'

export const syncState = proxy<{ load: LoadState; online: boolean }>({
  load: { status: 'loading' },
  online: true,
})

function loaded(tasks: Task[]) {
  replaceTasks(tasks)
  syncState.load = { status: 'ready' }
}

export async function loadTasks() {
  syncState.load = { status: 'loading' }
  try {
    loaded(await api.load())
  } catch (error) {
    syncState.load = { status: 'failed', reason: reasonOf(error) }
  }
}

/** Loads the tasks and follows the server. Any code can mutate a proxy. */
export function syncWithServer() {
  void loadTasks()
  api.subscribe({
    onDelta: updateFromServer,
    onSnapshot: loaded,
    onConnection: (online) => (syncState.online = online),
  })
}
