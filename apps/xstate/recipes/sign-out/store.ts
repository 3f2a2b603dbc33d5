import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  type Message,
  onUserChange,
  type User,
  userStorage,
} from '@state-lab/recipes/sign-out'
import {
  type ActorRefFrom,
  assign,
  fromCallback,
  fromPromise,
  setup,
} from 'xstate'

const DARK = 'xstate-dark'

/** Everything that belongs to one user. */
const inboxMachine = setup({
  types: {} as {
    input: User | null
    context: {
      user: User | null
      messages: Message[]
      toCopy: string
      unreadOnly: boolean
      draft: string
    }
    events:
      | { type: 'retry' | 'unread.toggle' }
      | { type: 'copy'; subject: string }
      | { type: 'draft.set'; draft: string }
  },
  actors: {
    load: fromPromise<Message[]>(({ signal }) => fetchMessages(signal)),
    copy: fromPromise<Message, string>(({ input }) => copyMessage(input)),
  },
}).createMachine({
  context: ({ input: user }) => ({
    user,
    messages: [],
    toCopy: '',
    unreadOnly: false,
    draft: userStorage(user).getItem('draft') ?? '',
  }),
  initial: 'loading',
  states: {
    loading: {
      invoke: {
        src: 'load',
        onDone: {
          target: 'ready',
          actions: assign({ messages: ({ event }) => event.output }),
        },
        onError: 'failed',
      },
    },
    failed: { on: { retry: 'loading' } },
    ready: {},
    copying: {
      invoke: {
        src: 'copy',
        input: ({ context }) => context.toCopy,
        onDone: {
          target: 'ready',
          actions: assign({
            messages: ({ context, event }) => [
              ...context.messages,
              event.output,
            ],
          }),
        },
        onError: 'notCopied',
      },
    },
    notCopied: {},
  },
  on: {
    copy: {
      target: '.copying',
      actions: assign({ toCopy: ({ event }) => event.subject }),
    },
    'unread.toggle': {
      actions: assign({ unreadOnly: ({ context }) => !context.unreadOnly }),
    },
    'draft.set': {
      actions: [
        assign({ draft: ({ event }) => event.draft }),
        ({ context }) =>
          userStorage(context.user).setItem('draft', context.draft),
      ],
    },
  },
})

export type InboxActor = ActorRefFrom<typeof inboxMachine>

export const appMachine = setup({
  types: {} as {
    context: { user: User | null; dark: boolean }
    events: { type: 'dark.toggle' } | { type: 'user.change'; user: User | null }
    children: { inbox: 'inbox' }
  },
  actors: {
    inbox: inboxMachine,
    // This reports a change of user in this tab or in any other.
    session: fromCallback(({ sendBack }) =>
      onUserChange((user) => sendBack({ type: 'user.change', user })),
    ),
  },
}).createMachine({
  context: () => ({
    user: currentUser(),
    dark: deviceStorage.getItem(DARK) === 'true',
  }),
  invoke: { src: 'session' },
  initial: 'signedOut',
  states: {
    signedOut: {
      always: {
        guard: ({ context }) => context.user !== null,
        target: 'signedIn',
      },
    },
    // Leaving this state stops the actor, which ends its data and its requests.
    signedIn: {
      invoke: {
        id: 'inbox',
        src: 'inbox',
        input: ({ context }) => context.user,
      },
    },
  },
  on: {
    'user.change': {
      target: '.signedOut',
      actions: assign({ user: ({ event }) => event.user }),
    },
    'dark.toggle': {
      actions: [
        assign({ dark: ({ context }) => !context.dark }),
        ({ context }) => deviceStorage.setItem(DARK, String(context.dark)),
      ],
    },
  },
})
