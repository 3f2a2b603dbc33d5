import {
  type Results,
  type Search,
  searchFruit,
} from '@state-lab/recipes/search'
import { createActorContext } from '@xstate/react'
import { assign, fromPromise, setup } from 'xstate'

type Context = {
  text: string
  page: number
  results?: Results
  selected: string[]
}

type FruitEvent =
  | { type: 'type'; text: string }
  | { type: 'turn'; page: number }
  | { type: 'retry' }
  | { type: 'toggle'; name: string }

const fruitMachine = setup({
  types: {} as { context: Context; events: FruitEvent },
  actors: {
    search: fromPromise<Results, Search>(({ input, signal }) =>
      searchFruit(input, signal),
    ),
  },
}).createMachine({
  context: { text: '', page: 1, selected: [] },
  initial: 'loading',
  states: {
    // Each keystroke enters this state again, which restarts its timer.
    typing: { after: { 300: 'loading' } },
    // Leaving this state aborts the request, and its reply is ignored.
    loading: {
      invoke: {
        src: 'search',
        input: ({ context: { text, page } }) => ({ query: text.trim(), page }),
        onDone: {
          target: 'ready',
          actions: assign({ results: ({ event }) => event.output }),
        },
        onError: 'failed',
      },
    },
    failed: { on: { retry: 'loading' } },
    ready: {},
  },
  on: {
    type: {
      target: '.typing',
      actions: assign({ text: ({ event }) => event.text, page: 1 }),
    },
    turn: {
      target: '.loading',
      actions: assign({ page: ({ event }) => event.page }),
    },
    toggle: {
      actions: assign({
        selected: ({ context: { selected }, event: { name } }) =>
          selected.includes(name)
            ? selected.filter((other) => other !== name)
            : [...selected, name],
      }),
    },
  },
})

export const FruitContext = createActorContext(fruitMachine)
