import { readFilters, watchFilters, writeFilters } from '@state-lab/browser'
import type { Filters } from '@state-lab/domain'
import { assign, fromCallback, setup } from 'xstate'

/** Filters are data with no modes, so this machine has a context and no states. */
export const filtersMachine = setup({
  types: {} as { context: Filters; events: { type: 'changeFilters'; patch: Partial<Filters> } },
  actors: {
    history: fromCallback(({ sendBack }) =>
      watchFilters((patch) => sendBack({ type: 'changeFilters', patch })),
    ),
  },
  actions: { writeUrl: ({ context }) => writeFilters(context) },
}).createMachine({
  id: 'filters',
  context: readFilters,
  invoke: { src: 'history' },
  on: { changeFilters: { actions: [assign(({ event }) => event.patch), 'writeUrl'] } },
})
