import { type Task, tasksById, withDelta } from '@state-lab/domain'
import { atom } from 'jotai'
import { apiAtom, type Store } from './store.ts'
import { confirmedAtom, freeDeletedAtoms, tasksAtom } from './tasks.ts'

/** A promise until the tasks are loaded, so a component that reads it suspends. */
export const loadAtom = atom<Promise<void> | null>(null)

export const onlineAtom = atom(true)

const loadedAtom = atom(null, (_get, set, tasks: Task[]) => {
  set(confirmedAtom, tasksById(tasks))
  set(loadAtom, null)
})

export const loadTasksAtom = atom(null, (get, set) => {
  const loading = get(apiAtom).load()
  set(
    loadAtom,
    loading.then((tasks) => set(loadedAtom, tasks)),
  )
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
