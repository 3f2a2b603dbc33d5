import { batch, internal, observable, opaqueObject } from '@legendapp/state'
import { type Delta, deltaTo, type LoadState, reasonOf, type Task } from '@state-lab/domain'
import { api } from './store.ts'
import { confirmed$ } from './tasks.ts'

export const sync$ = observable<{ load: LoadState; online: boolean }>({
  load: { status: 'loading' },
  online: true,
})

function confirm({ tasks, removed }: Delta) {
  // Listeners run once, when the batch ends.
  batch(() => {
    for (const task of tasks) confirmed$[task.id]?.set(opaqueObject(task))
    for (const id of removed) confirmed$[id]?.delete()
  })
  if (removed.length > 0) freeDeletedNodes()
}

/** Version 2 keeps a node for every key it has seen, and has no public way to let one go. */
function freeDeletedNodes() {
  const confirmed = confirmed$.peek()
  const { children } = internal.getNode(confirmed$)
  children?.forEach((node, id) => {
    if (!(id in confirmed) && !node.listeners?.size) children.delete(id)
  })
}

function loaded(tasks: Task[]) {
  confirm(deltaTo(tasks, Object.keys(confirmed$.peek())))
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
    onDelta: confirm,
    onSnapshot: loaded,
    onConnection: (online) => sync$.online.set(online),
  })
}
