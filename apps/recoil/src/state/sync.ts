import { type LoadState, reasonOf, type TasksById, tasksById, withDelta } from '@state-lab/domain'
import { atom, noWait, selector, useSetRecoilState } from 'recoil'
import { apiState, keepLatest } from './store.ts'

const attemptState = atom({ key: 'attempt', default: 0 })

type Answer = { status: 'ready'; tasks: TasksById } | { status: 'failed'; reason: string }

const tasksQuery = selector({
  key: 'tasksQuery',
  get: async ({ get }): Promise<Answer> => {
    // A selector is cached by its inputs, so a retry has to change one.
    get(attemptState)
    // A failure is a value here, because `noWait` would leave a rejection unhandled.
    return get(apiState)
      .load()
      .then(
        (tasks) => ({ status: 'ready', tasks: tasksById(tasks) }),
        (error: unknown) => ({ status: 'failed', reason: reasonOf(error) }),
      )
  },
  ...keepLatest,
})

/** The tasks since the first live update. A selector cannot be written to, so an atom takes over. */
const liveState = atom<TasksById | null>({
  key: 'live',
  default: null,
  effects: [
    ({ setSelf, getLoadable }): (() => void) =>
      getLoadable(apiState)
        .getValue()
        .subscribe({
          onDelta: (delta) => setSelf(withDelta(getLoadable(confirmedState).getValue(), delta)),
          onSnapshot: (tasks) => setSelf(tasksById(tasks)),
        }),
  ],
})

/** What the server has said. */
export const confirmedState = selector({
  key: 'confirmed',
  get: ({ get }): TasksById => {
    // `noWait` keeps the counts on screen while the tasks load, instead of suspending them.
    const answer = get(noWait(tasksQuery)).valueMaybe()
    return get(liveState) ?? (answer?.status === 'ready' ? answer.tasks : tasksById([]))
  },
  ...keepLatest,
})

export const onlineState = atom({
  key: 'online',
  default: true,
  effects: [
    ({ setSelf, getLoadable }) =>
      getLoadable(apiState).getValue().subscribe({ onConnection: setSelf }),
  ],
})

// One object for good, so that later changes to the tasks do not render what reads `loadState`.
const READY: LoadState = { status: 'ready' }

export const loadState = selector<LoadState>({
  key: 'load',
  get: ({ get }) => {
    const answer = get(noWait(tasksQuery)).valueMaybe()
    return get(liveState) || answer?.status === 'ready' ? READY : (answer ?? { status: 'loading' })
  },
  ...keepLatest,
})

export function useLoadTasks() {
  const setAttempt = useSetRecoilState(attemptState)
  return () => setAttempt((attempt) => attempt + 1)
}
