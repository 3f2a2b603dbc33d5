import {
  charge,
  currentPurchase,
  type Order,
  orderStorage,
} from '@state-lab/recipes/checkout'
import { and, assign, fromPromise, setup, type SnapshotFrom } from 'xstate'

export type Step = 'address' | 'delivery' | 'review'

// The purchase's id is the idempotency key. The server made it, so it is the
// same for every try, after a reload and in another tab.
const purchase = currentPurchase()

type Context = { order: Order; receipt: Order | undefined }

type CheckoutEvent =
  | { type: `go.${Step}` | 'pay' }
  | { type: 'edit'; changes: Partial<Order> }

// An event that a state does not list is ignored there. That is all it takes
// to forbid a second payment, or a way back from the first.
export const checkoutMachine = setup({
  types: {} as { context: Context; events: CheckoutEvent },
  guards: {
    hasAddress: ({ context }) => context.order.address.trim() !== '',
    hasDelivery: ({ context }) => context.order.delivery !== '',
  },
  actors: {
    charge: fromPromise<Order, Order>(({ input }) =>
      charge(input, purchase.id),
    ),
  },
}).createMachine({
  id: 'checkout',
  context: () => ({
    order: orderStorage.getItem(purchase.id),
    receipt: purchase.receipt,
  }),
  initial: purchase.receipt ? 'paid' : 'editing',
  states: {
    editing: {
      initial: 'address',
      states: {
        address: {},
        delivery: {},
        review: {
          initial: 'idle',
          states: { idle: {}, failed: { tags: 'failed' } },
          on: { pay: '#checkout.paying' },
        },
      },
      // Guards read the entries, so emptying one closes the later steps again.
      on: {
        'go.address': '.address',
        'go.delivery': { guard: 'hasAddress', target: '.delivery' },
        'go.review': {
          guard: and(['hasAddress', 'hasDelivery']),
          target: '.review',
        },
        edit: {
          actions: [
            assign({
              order: ({ context, event }) => ({
                ...context.order,
                ...event.changes,
              }),
            }),
            ({ context }) => orderStorage.setItem(purchase.id, context.order),
          ],
        },
      },
    },
    paying: {
      invoke: {
        src: 'charge',
        input: ({ context }) => context.order,
        onDone: {
          target: 'paid',
          actions: assign({ receipt: ({ event }) => event.output }),
        },
        onError: 'editing.review.failed',
      },
    },
    paid: { type: 'final' },
  },
})

export function selectStep(state: SnapshotFrom<typeof checkoutMachine>): Step {
  if (state.matches({ editing: 'address' })) return 'address'
  return state.matches({ editing: 'delivery' }) ? 'delivery' : 'review'
}
