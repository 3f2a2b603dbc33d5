import {
  type Change,
  type Delta,
  listWithDelta,
  type Task,
} from '@state-lab/domain'
import {
  type ActorRefFrom,
  assign,
  enqueueActions,
  forwardTo,
  not,
  setup,
  waitFor,
} from 'xstate'
import { type SaveEvent, saveMachine } from './tasks/save.ts'

export type TasksContext = {
  /** The tasks as the server last described them. */
  confirmed: readonly Task[]
  /** This page's unanswered changes, oldest first. */
  pending: readonly Change[]
}

export type ServerEvent =
  | { type: 'server.delta'; delta: Delta }
  | { type: 'server.snapshot'; tasks: Task[] }

// A change brings its own id and time, so transitions stay pure.
export type ChangeEvent = { type: 'change.submit'; change: Change } | SaveEvent

export const tasksMachine = setup({
  types: {} as { context: TasksContext; events: ServerEvent | ChangeEvent },
  actors: { save: saveMachine },
  actions: {
    // Each change has an actor of its own. The API client keeps them in order.
    save: enqueueActions(({ context, enqueue }, change: Change) => {
      enqueue.assign({ pending: [...context.pending, change] })
      enqueue.spawnChild('save', { id: change.id, input: change })
    }),
    confirm: assign({
      confirmed: ({ context }, delta: Delta) =>
        listWithDelta(context.confirmed, delta),
    }),
    // After a failure, this is the whole rollback.
    settle: enqueueActions(({ context, enqueue }, change: Change) => {
      enqueue.assign({
        pending: context.pending.filter(({ id }) => id !== change.id),
      })
      enqueue.stopChild(change.id)
    }),
    tellNotices: forwardTo(({ system }) => system.get('notices')),
  },
  guards: {
    hasPending: ({ context }) => context.pending.length > 0,
    // A change that is already pending would start a second actor under its id.
    isNew: ({ context }, change: Change) =>
      !context.pending.some(({ id }) => id === change.id),
  },
}).createMachine({
  id: 'tasks',
  context: { confirmed: [], pending: [] },
  initial: 'idle',
  states: {
    idle: { always: { guard: 'hasPending', target: 'saving' } },
    saving: { always: { guard: not('hasPending'), target: 'idle' } },
  },
  // Handled in either state: the user never waits for a save.
  on: {
    'change.submit': {
      guard: { type: 'isNew', params: ({ event }) => event.change },
      actions: [
        { type: 'save', params: ({ event }) => event.change },
        'tellNotices',
      ],
    },
    'save.done': {
      actions: [
        { type: 'confirm', params: ({ event }) => event.result },
        { type: 'settle', params: ({ event }) => event.change },
        'tellNotices',
      ],
    },
    'save.failed': {
      actions: [
        { type: 'settle', params: ({ event }) => event.change },
        'tellNotices',
      ],
    },
    'server.delta': {
      actions: { type: 'confirm', params: ({ event }) => event.delta },
    },
    'server.snapshot': {
      actions: assign({ confirmed: ({ event }) => event.tasks }),
    },
  },
})

/** Sends a change and waits for its actor. It rejects if the change fails. */
export async function submit(
  tasks: ActorRefFrom<typeof tasksMachine>,
  change: Change,
) {
  tasks.send({ type: 'change.submit', change })
  const save = tasks.getSnapshot().children[change.id]
  if (!save) throw new Error('The change was refused.')
  const last = await waitFor(save, ({ status }) => status === 'done')
  if (last.matches('failed')) throw new Error(last.context.reason)
}
