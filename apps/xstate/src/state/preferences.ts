import { readPreferences, watchPreferences, writePreferences } from '@state-lab/browser'
import type { Preferences, Theme, View } from '@state-lab/domain'
import { assign, fromCallback, setup } from 'xstate'

type Event =
  | { type: 'setTheme'; theme: Theme }
  | { type: 'setView'; view: View }
  | { type: 'changedElsewhere'; preferences: Preferences }

export const preferencesMachine = setup({
  types: {} as { context: Preferences; events: Event },
  actors: {
    otherTabs: fromCallback(({ sendBack }) =>
      watchPreferences((preferences) => sendBack({ type: 'changedElsewhere', preferences })),
    ),
  },
  // Only the context is stored. A persisted snapshot would tie the format to the machine's shape.
  actions: { store: ({ context }) => writePreferences(context) },
}).createMachine({
  id: 'preferences',
  context: readPreferences,
  invoke: { src: 'otherTabs' },
  on: {
    setTheme: { actions: [assign({ theme: ({ event }) => event.theme }), 'store'] },
    setView: { actions: [assign({ view: ({ event }) => event.view }), 'store'] },
    changedElsewhere: { actions: assign(({ event }) => event.preferences) },
  },
})
