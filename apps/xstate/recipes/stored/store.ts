import {
  DEFAULTS,
  parseSettings,
  parseStored,
  type Settings,
  settingsStorage,
  type Unchecked,
} from '@state-lab/recipes/stored'
import { assign, fromCallback, setup } from 'xstate'

const KEY = 'settings'
const VERSION = 3

// There is one migration for each version, and the oldest data passes through
// them all.
function migrate(state: Unchecked, version: number): Settings {
  if (version < 2) state = { ...state, theme: state.dark ? 'dark' : 'light' }
  if (version < 3) state = { ...state, displayName: state.name }
  return parseSettings(state)
}

// Store your own data, and not `getPersistedSnapshot()`, whose shape follows
// the machine's and can break when that changes.
export const settingsMachine = setup({
  types: {} as {
    context: Settings
    events:
      | { type: 'read' | 'change'; changes: Partial<Settings> }
      | { type: 'lock' }
  },
  actors: {
    storage: fromCallback(({ sendBack }) => {
      const lock = () => sendBack({ type: 'lock' })
      function open(text: string | null) {
        const { state, version } = parseStored(text)
        if (version > VERSION) return lock()
        sendBack({ type: 'read', changes: migrate(state, version) })
      }
      settingsStorage.getItem(KEY).then(open, lock)
      // Follows other tabs, which may be running a newer release.
      return settingsStorage.subscribe(KEY, open)
    }),
  },
  actions: {
    apply: assign(({ event }) => ('changes' in event ? event.changes : {})),
    write({ context, self }) {
      settingsStorage
        .setItem(KEY, JSON.stringify({ state: context, version: VERSION }))
        .catch(() => self.send({ type: 'lock' }))
    },
  },
}).createMachine({
  context: DEFAULTS,
  invoke: { src: 'storage' },
  on: { lock: '.locked' },
  initial: 'reading',
  // Only a change in `ready` writes, so nothing is stored early or by mistake.
  states: {
    reading: { on: { read: { target: 'ready', actions: 'apply' } } },
    ready: {
      on: {
        read: { actions: 'apply' },
        change: { actions: ['apply', 'write'] },
      },
    },
    locked: { on: { change: { actions: 'apply' } } },
  },
})
