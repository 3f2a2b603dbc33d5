import {
  type Delta,
  type LoadState,
  reasonOf,
  type Task,
  tasksById,
  withDelta,
} from '@state-lab/domain'
import { atom } from 'jotai'
import { apiAtom } from './store.ts'

const statusAtom = atom<LoadState>({ status: 'loading' })
const savedTasksAtom = atom(tasksById([]))
export const onlineAtom = atom(true)

export const confirmAtom = atom(null, (_get, set, delta: Delta) =>
  set(savedTasksAtom, (tasks) => withDelta(tasks, delta)),
)

const loadedAtom = atom(null, (_get, set, tasks: Task[]) => {
  set(savedTasksAtom, tasksById(tasks))
  set(statusAtom, { status: 'ready' })
})

export const loadTasksAtom = atom(null, async (get, set) => {
  set(statusAtom, { status: 'loading' })
  try {
    set(loadedAtom, await get(apiAtom).load())
  } catch (error) {
    set(statusAtom, { status: 'failed', reason: reasonOf(error) })
  }
})

/** While anything reads this atom, on any route, it follows the server. */
const serverAtom = atom(
  (get) => ({ tasks: get(savedTasksAtom), load: get(statusAtom) }),
  (get, set) => {
    void set(loadTasksAtom)
    return get(apiAtom).subscribe({
      onDelta: (delta) => set(confirmAtom, delta),
      onSnapshot: (tasks) => set(loadedAtom, tasks),
      onConnection: (online) => set(onlineAtom, online),
    })
  },
)

// Runs for the first reader. What it returns runs when the last one leaves.
serverAtom.onMount = (follow) => follow()

/** The tasks as the server last described them. */
export const confirmedAtom = atom((get) => get(serverAtom).tasks)
export const loadAtom = atom((get) => get(serverAtom).load)
