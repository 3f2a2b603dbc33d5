import {
  type CartLine,
  fetchProducts,
  type Product,
  storedCart,
  totalOf,
} from '@state-lab/shop'
import { createActorContext } from '@xstate/react'
import {
  type AnyEventObject,
  assign,
  fromCallback,
  fromPromise,
  setup,
  type Subscribable,
} from 'xstate'

type Context = { lines: CartLine[]; products: Product[] }

type ShopEvent =
  | { type: 'cart.add'; id: string }
  | { type: 'cart.setQuantity'; id: string; quantity: number }
  | { type: 'cart.remove'; id: string }
  | { type: 'cart.replace'; lines: CartLine[] }
  | { type: 'products.retry' }

const withQuantity = (lines: CartLine[], id: string, quantity: number) =>
  lines.map((line) => (line.id === id ? { id, quantity } : line))

const stored = storedCart('xstate-cart')

// Stores the cart, whichever event changed it, and follows other tabs.
const storage = fromCallback<
  AnyEventObject,
  Subscribable<{ context: Context }>
>(({ input: shop, sendBack }) => {
  shop.subscribe(({ context }) => stored.write(context.lines))
  return stored.watch((lines) => sendBack({ type: 'cart.replace', lines }))
})

export const shopMachine = setup({
  types: {} as { context: Context; events: ShopEvent },
  actors: { fetchProducts: fromPromise(fetchProducts), storage },
}).createMachine({
  id: 'shop',
  context: () => ({ lines: stored.read(), products: [] }),
  invoke: { src: 'storage', input: ({ self }) => self },
  // Events up here are handled in every state. `assign` gives the next context.
  on: {
    'cart.add': {
      actions: assign(({ context: { lines }, event: { id } }) => {
        const line = lines.find((line) => line.id === id)
        return {
          lines: line
            ? withQuantity(lines, id, line.quantity + 1)
            : [...lines, { id, quantity: 1 }],
        }
      }),
    },
    'cart.setQuantity': {
      actions: assign({
        lines: ({ context, event }) =>
          withQuantity(context.lines, event.id, event.quantity),
      }),
    },
    'cart.remove': {
      actions: assign({
        lines: ({ context, event }) =>
          context.lines.filter(({ id }) => id !== event.id),
      }),
    },
    'cart.replace': { actions: assign({ lines: ({ event }) => event.lines }) },
  },
  initial: 'loading',
  states: {
    // Entering this state starts the request, whose outcome picks the next one.
    loading: {
      invoke: {
        src: 'fetchProducts',
        onDone: {
          target: 'ready',
          actions: assign({ products: ({ event }) => event.output }),
        },
        onError: 'failed',
      },
    },
    failed: { on: { 'products.retry': 'loading' } },
    ready: {},
  },
})

export const Shop = createActorContext(shopMachine)

// Derived state is a selector. A component renders when its result changes.
export const selectCount = ({ context }: { context: Context }) =>
  context.lines.reduce((sum, line) => sum + line.quantity, 0)

export const selectTotal = ({ context }: { context: Context }) =>
  totalOf(context.lines, context.products)
