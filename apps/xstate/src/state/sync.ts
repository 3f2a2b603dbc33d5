import type { TaskApi } from '@state-lab/api'
import { reasonOf, type Task } from '@state-lab/domain'
import { assign, fromCallback, fromPromise, raise, sendTo, setup } from 'xstate'
import type { ServerEvent } from './tasks.ts'

type Event =
  | ServerEvent
  | {
      type:
        | 'sync.start'
        | 'load.retry'
        | 'connection.lost'
        | 'connection.restored'
    }

export const loadWith = (api: TaskApi) => fromPromise<Task[]>(() => api.load())

/** A callback actor turns a subscription into events, until the machine stops. */
export const listenWith = (api: TaskApi) =>
  fromCallback<Event>(({ sendBack }) => {
    // It also runs when a stored snapshot is restored, whose tasks may be stale.
    sendBack({ type: 'sync.start' })
    return api.subscribe({
      onDelta: (delta) => sendBack({ type: 'server.delta', delta }),
      onSnapshot: (tasks) => sendBack({ type: 'server.snapshot', tasks }),
      onConnection: (up) =>
        sendBack({ type: up ? 'connection.restored' : 'connection.lost' }),
    })
  })

export const syncMachine = setup({
  types: {} as { context: { reason: string }; events: Event },
  // `createAppMachine` provides them.
  actors: {} as {
    load: ReturnType<typeof loadWith>
    live: ReturnType<typeof listenWith>
  },
  actions: {
    tellTasks: sendTo(
      ({ system }) => system.get('tasks'),
      (_args, event: ServerEvent) => event,
    ),
  },
}).createMachine({
  id: 'sync',
  context: { reason: '' },
  invoke: { id: 'live', src: 'live' },
  // The two regions are active at once and change independently.
  type: 'parallel',
  states: {
    load: {
      initial: 'loading',
      states: {
        loading: {
          invoke: {
            id: 'load',
            src: 'load',
            onDone: {
              actions: raise(({ event }) => ({
                type: 'server.snapshot',
                tasks: event.output,
              })),
            },
            onError: {
              target: 'failed',
              actions: assign({ reason: ({ event }) => reasonOf(event.error) }),
            },
          },
        },
        failed: { on: { 'load.retry': 'loading', 'sync.start': 'loading' } },
        ready: {
          on: {
            'sync.start': 'loading',
            'server.delta': {
              actions: { type: 'tellTasks', params: ({ event }) => event },
            },
          },
        },
      },
      // The whole list can arrive in any state, as it does after a server restart.
      on: {
        'server.snapshot': {
          target: '.ready',
          actions: { type: 'tellTasks', params: ({ event }) => event },
        },
      },
    },
    connection: {
      initial: 'online',
      states: {
        online: { on: { 'connection.lost': 'offline' } },
        offline: {
          on: { 'connection.restored': 'online', 'sync.start': 'online' },
        },
      },
    },
  },
})
