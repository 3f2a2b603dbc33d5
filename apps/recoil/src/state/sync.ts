import {
  type Delta,
  deltaTo,
  type LoadState,
  reasonOf,
  type Task,
} from '@state-lab/domain'
import { useEffect } from 'react'
import {
  atom,
  atomFamily,
  type CallbackInterface,
  useRecoilCallback,
  useRecoilValue,
} from 'recoil'
import { apiState } from './store.ts'

/** One task, as the server last described it. */
export const savedTaskState = atomFamily<Task | undefined, string>({
  key: 'savedTask',
  default: undefined,
})

/** A family cannot list its members, so their ids are an atom too. */
export const savedIdsState = atom<readonly string[]>({
  key: 'savedIds',
  default: [],
})

export const loadState = atom<LoadState>({
  key: 'load',
  default: { status: 'loading' },
})

export const onlineState = atom({
  key: 'online',
  default: true,
  effects: [
    ({ setSelf, getLoadable }) =>
      getLoadable(apiState).getValue().subscribe({ onConnection: setSelf }),
  ],
})

export function confirm(
  { set, reset }: CallbackInterface,
  { tasks, removed }: Delta,
) {
  for (const task of tasks) set(savedTaskState(task.id), task)
  for (const id of removed) reset(savedTaskState(id))
  set(savedIdsState, (ids) => {
    const next = new Set(ids)
    for (const { id } of tasks) next.add(id)
    for (const id of removed) next.delete(id)
    return Array.from(next)
  })
}

/** A whole list takes the place of the tasks that were there. */
const useLoaded = () =>
  useRecoilCallback(
    (recoil) => (tasks: Task[]) => {
      const ids = recoil.snapshot.getLoadable(savedIdsState).getValue()
      confirm(recoil, deltaTo(tasks, ids))
      recoil.set(loadState, { status: 'ready' })
    },
    [],
  )

// The tasks change after they load, so the query fills atoms. Data that is only
// read would be an async selector, as the cart's products are.
export function useLoadTasks() {
  const api = useRecoilValue(apiState)
  const loaded = useLoaded()
  return useRecoilCallback(
    ({ set }) =>
      async () => {
        set(loadState, { status: 'loading' })
        try {
          loaded(await api.load())
        } catch (error) {
          set(loadState, { status: 'failed', reason: reasonOf(error) })
        }
      },
    [api, loaded],
  )
}

/** A component, because an atom effect can set only its own atom. */
export function Sync() {
  const api = useRecoilValue(apiState)
  const loadTasks = useLoadTasks()
  const onSnapshot = useLoaded()
  const onDelta = useRecoilCallback(
    (recoil) => (delta: Delta) => confirm(recoil, delta),
    [],
  )

  useEffect(() => {
    void loadTasks()
    return api.subscribe({ onDelta, onSnapshot })
  }, [api, loadTasks, onDelta, onSnapshot])

  return null
}
