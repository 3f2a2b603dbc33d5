import type { TaskApi } from '@state-lab/api'
import { type Change, type Delta, reasonOf } from '@state-lab/domain'
import { assign, fromPromise, sendTo, setup } from 'xstate'

export type SaveEvent =
  | { type: 'save.done'; change: Change; result: Delta }
  | { type: 'save.failed'; change: Change; reason: string }

export const sendWith = (api: TaskApi) =>
  fromPromise<Delta, Change>(({ input }) => api.send(input))

/** One change, from its request to its answer. */
export const saveMachine = setup({
  types: {} as { input: Change; context: { change: Change; reason?: string } },
  // `createAppMachine` provides it.
  actors: {} as { send: ReturnType<typeof sendWith> },
  actions: {
    tellTasks: sendTo(
      ({ system }) => system.get('tasks'),
      (_args, event: SaveEvent) => event,
    ),
  },
}).createMachine({
  id: 'save',
  context: ({ input }) => ({ change: input }),
  initial: 'sending',
  states: {
    sending: {
      invoke: {
        id: 'send',
        src: 'send',
        input: ({ context }) => context.change,
        onDone: {
          target: 'saved',
          actions: {
            type: 'tellTasks',
            params: ({ context: { change }, event }) => ({
              type: 'save.done',
              change,
              result: event.output,
            }),
          },
        },
        onError: {
          target: 'failed',
          actions: [
            assign({ reason: ({ event }) => reasonOf(event.error) }),
            {
              type: 'tellTasks',
              params: ({ context: { change }, event }) => ({
                type: 'save.failed',
                change,
                reason: reasonOf(event.error),
              }),
            },
          ],
        },
      },
    },
    saved: { type: 'final' },
    failed: { type: 'final' },
  },
})
