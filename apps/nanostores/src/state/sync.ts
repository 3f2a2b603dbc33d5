import {
  type Delta,
  type LoadState,
  reasonOf,
  type Task,
  tasksById,
  withDelta,
} from '@state-lab/domain'
import { atom, batch, onMount, readonlyType, task as track } from 'nanostores'
import { $api } from './store.ts'

export const $load = atom<LoadState>({ status: 'loading' })
export const $online = atom(true)

const $serverTasks = atom(tasksById([]))

/** What the server has said. Read-only, as a write here would not be saved. */
export const $confirmed = readonlyType($serverTasks)

export function confirm(delta: Delta) {
  $serverTasks.set(withDelta($serverTasks.get(), delta))
}

function loaded(tasks: Task[]) {
  batch(() => {
    $serverTasks.set(tasksById(tasks))
    $load.set({ status: 'ready' })
  })
}

// Tracked, so that a test can wait for it with `allTasks`.
export const loadTasks = () =>
  track(async () => {
    $load.set({ status: 'loading' })
    try {
      loaded(await $api.get().load())
    } catch (error) {
      $load.set({ status: 'failed', reason: reasonOf(error) })
    }
  })

// The first listener starts the load and the live connection. The clean-up runs
// a second after the last one leaves, so StrictMode does not reconnect.
onMount($load, () => {
  void loadTasks()
  return $api.get().subscribe({
    onDelta: confirm,
    onSnapshot: loaded,
    onConnection: (online) => $online.set(online),
  })
})

// A page that reads only the tasks starts them too.
onMount($serverTasks, () => $load.listen(() => {}))
