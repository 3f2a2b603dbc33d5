import type { TaskApi } from '@state-lab/api'
import {
  addition,
  type Change,
  type Delta,
  edit,
  failureNotice,
  type Notice,
  removal,
  type Task,
  type TaskPatch,
  type TasksById,
  tasksById,
  undoNotice,
  withDelta,
} from '@state-lab/domain'
import { type ActorRefFrom, assign, enqueueActions, fromPromise, sendTo, setup } from 'xstate'
import { selectTasks } from './derived.ts'
import type { noticesMachine } from './notices.ts'

type Input = { api: TaskApi; notices: ActorRefFrom<typeof noticesMachine> }

export type TasksContext = Input & {
  /** What the server has said. Only events from the sync actor change it. */
  confirmed: TasksById
  /** This page's unanswered changes, oldest first. The first is the one being saved. */
  pending: readonly Change[]
}

export type News = { type: 'delta'; delta: Delta } | { type: 'snapshot'; tasks: Task[] }

type Event =
  | News
  | { type: 'addTask'; title: string }
  | { type: 'updateTask'; task: Task; patch: TaskPatch }
  | { type: 'deleteTask'; task: Task }
  | { type: 'markAll'; completed: boolean }
  | { type: 'clearCompleted' }
  | { type: 'acceptNotice'; notice: Notice }

export const tasksMachine = setup({
  types: {} as { input: Input; context: TasksContext; events: Event },
  actors: {
    save: fromPromise<void, TasksContext>(
      async ({ input: { api, pending } }) => pending[0] && api.send(pending[0]),
    ),
  },
  actions: {
    submit: enqueueActions(({ context, enqueue }, change: Change) => {
      enqueue.assign({ pending: [...context.pending, change] })
      if (change.type === 'remove')
        enqueue.sendTo(context.notices, { type: 'notify', notice: undoNotice(change) })
    }),
    report: enqueueActions(
      ({ context: { notices, pending }, enqueue }, { error }: { error: unknown }) => {
        if (pending[0])
          enqueue.sendTo(notices, { type: 'notify', notice: failureNotice(pending[0], error) })
      },
    ),
    // On success `confirmed` already has the result. On failure, this is the whole rollback.
    settle: assign({ pending: ({ context }) => context.pending.slice(1) }),
  },
  guards: { hasPending: ({ context }) => context.pending.length > 0 },
}).createMachine({
  id: 'tasks',
  context: ({ input }) => ({ ...input, confirmed: new Map(), pending: [] }),
  initial: 'idle',
  states: {
    idle: { always: { guard: 'hasPending', target: 'saving' } },
    saving: {
      invoke: {
        src: 'save',
        input: ({ context }) => context,
        onDone: { target: 'idle', actions: 'settle' },
        onError: {
          target: 'idle',
          actions: [{ type: 'report', params: ({ event }) => event }, 'settle'],
        },
      },
    },
  },
  // Handled in either state: the user never waits for a save.
  on: {
    addTask: {
      actions: {
        type: 'submit',
        params: ({ context, event }) => addition([context.api.newTask(event.title)]),
      },
    },
    updateTask: {
      actions: { type: 'submit', params: ({ event }) => edit([event.task], event.patch) },
    },
    deleteTask: { actions: { type: 'submit', params: ({ event }) => removal([event.task]) } },
    markAll: {
      actions: {
        type: 'submit',
        params: ({ context, event }) =>
          edit(selectTasks({ context }), { completed: event.completed }),
      },
    },
    clearCompleted: {
      actions: {
        type: 'submit',
        params: ({ context }) => removal(selectTasks({ context }).filter((task) => task.completed)),
      },
    },
    acceptNotice: {
      actions: [
        sendTo(
          ({ context }) => context.notices,
          ({ event }) => ({ type: 'dismissNotice', id: event.notice.id }),
        ),
        { type: 'submit', params: ({ event }) => event.notice.offer },
      ],
    },
    delta: {
      actions: assign({
        confirmed: ({ context, event }) => withDelta(context.confirmed, event.delta),
      }),
    },
    snapshot: { actions: assign({ confirmed: ({ event }) => tasksById(event.tasks) }) },
  },
})
