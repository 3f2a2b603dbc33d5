import { type Task, tasksById, withDelta } from '@state-lab/domain'
import { atom } from 'jotai'
import { apiAtom, type Store } from './store.ts'
import { confirmedAtom, freeDeletedAtoms, tasksAtom } from './tasks.ts'

/** A component that reads a promise suspends until it resolves, and throws if it rejects. */
export const loadAtom = atom(Promise.resolve())

/** Apart from `loadAtom`, because a snapshot can bring the tasks while the load hangs or has failed. */
export const readyAtom = atom(false)

export const onlineAtom = atom(true)

const loadedAtom = atom(null, (_get, set, tasks: Task[]) => {
  set(confirmedAtom, tasksById(tasks))
  set(readyAtom, true)
})

export const loadTasksAtom = atom(null, (get, set) => {
  const load = async () => set(loadedAtom, await get(apiAtom).load())
  set(loadAtom, load())
})

/** Loads the tasks and follows the server, through the store instead of hooks. */
export function syncWithServer(store: Store) {
  store.set(loadTasksAtom)
  store.sub(tasksAtom, () => freeDeletedAtoms(store.get))
  store.get(apiAtom).subscribe({
    onDelta: (delta) => store.set(confirmedAtom, (confirmed) => withDelta(confirmed, delta)),
    onSnapshot: (tasks) => store.set(loadedAtom, tasks),
    onConnection: (online) => store.set(onlineAtom, online),
  })
}
