import type { TaskApi } from '@state-lab/api'
import { reasonOf, type Task } from '@state-lab/domain'
import { type ActorRefFrom, assign, fromCallback, fromPromise, raise, sendTo, setup } from 'xstate'
import type { News, tasksMachine } from './tasks.ts'

type Input = { api: TaskApi; tasks: ActorRefFrom<typeof tasksMachine> }

type Event = News | { type: 'loadTasks' } | { type: 'connected' } | { type: 'disconnected' }

export const syncMachine = setup({
  types: {} as { input: Input; context: Input & { reason: string }; events: Event },
  actors: {
    load: fromPromise<Task[], TaskApi>(({ input: api }) => api.load()),
    // A callback actor turns a subscription into events, and ends it when the machine stops.
    live: fromCallback<Event, TaskApi>(({ input: api, sendBack }) =>
      api.subscribe({
        onDelta: (delta) => sendBack({ type: 'delta', delta }),
        onSnapshot: (tasks) => sendBack({ type: 'snapshot', tasks }),
        onConnection: (online) => sendBack({ type: online ? 'connected' : 'disconnected' }),
      }),
    ),
  },
  actions: {
    tellTasks: sendTo(
      ({ context }) => context.tasks,
      (_args, news: News) => news,
    ),
  },
}).createMachine({
  id: 'sync',
  context: ({ input }) => ({ ...input, reason: '' }),
  invoke: { src: 'live', input: ({ context }) => context.api },
  // The two regions are active at once and change independently.
  type: 'parallel',
  states: {
    load: {
      initial: 'loading',
      states: {
        loading: {
          invoke: {
            src: 'load',
            input: ({ context }) => context.api,
            onDone: { actions: raise(({ event }) => ({ type: 'snapshot', tasks: event.output })) },
            onError: {
              target: 'failed',
              actions: assign({ reason: ({ event }) => reasonOf(event.error) }),
            },
          },
        },
        failed: { on: { loadTasks: 'loading' } },
        ready: { on: { delta: { actions: { type: 'tellTasks', params: ({ event }) => event } } } },
      },
      on: {
        snapshot: {
          target: '.ready',
          actions: { type: 'tellTasks', params: ({ event }) => event },
        },
      },
    },
    connection: {
      initial: 'online',
      states: {
        online: { on: { disconnected: 'offline' } },
        offline: { on: { connected: 'online' } },
      },
    },
  },
})
