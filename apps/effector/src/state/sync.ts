import {
  type Delta,
  type LoadState,
  reasonOf,
  type Task,
  type TasksById,
  tasksById,
  withDelta,
} from '@state-lab/domain'
import { attach, createEvent, createStore, sample, scopeBind } from 'effector'
import { $api, appStarted } from './store.ts'

export const loadRetried = createEvent('loadRetried')
const listReceived = createEvent<Task[]>('listReceived')
export const deltaReceived = createEvent<Delta>('deltaReceived')
const connectionChanged = createEvent<boolean>('connectionChanged')

const loadFx = attach({
  name: 'loadFx',
  source: $api,
  effect: (api) => api.load(),
})

// A socket calls back from outside Effector. `scopeBind` leads each event back into this scope.
const listenFx = attach({
  name: 'listenFx',
  source: $api,
  effect: (api) =>
    api.subscribe({
      onSnapshot: scopeBind(listReceived),
      onDelta: scopeBind(deltaReceived),
      onConnection: scopeBind(connectionChanged),
    }),
})

/** What the server has said. */
export const $confirmed = createStore<TasksById>(new Map(), {
  name: '$confirmed',
})
  .on(listReceived, (_, tasks) => tasksById(tasks))
  .on(deltaReceived, withDelta)

export const $load = createStore<LoadState>(
  { status: 'loading' },
  { name: '$load' },
)
  .on(listReceived, () => ({ status: 'ready' }))
  .on(loadFx.failData, (_, error) => ({
    status: 'failed',
    reason: reasonOf(error),
  }))
  .reset(loadFx)

export const $online = createStore(true, { name: '$online' })

sample({ clock: appStarted, target: listenFx })
sample({ clock: [appStarted, loadRetried], target: loadFx })
sample({ clock: loadFx.doneData, target: listReceived })
sample({ clock: connectionChanged, target: $online })
