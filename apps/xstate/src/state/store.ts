import { connectApi, type TaskApi } from '@state-lab/api'
import { type ActorRefFrom, createActor, setup } from 'xstate'
import { addressLogic, filtersLogic } from './filters.ts'
import { noticesLogic } from './notices.ts'
import { preferencesLogic, storageLogic } from './preferences.ts'
import { listenWith, loadWith, syncMachine } from './sync.ts'
import { tasksMachine } from './tasks.ts'
import { saveMachine, sendWith } from './tasks/save.ts'

/**
 * The root of the system, whose children start, stop and are stored with it.
 * No context holds the API client or another actor, so a snapshot is plain
 * JSON: `provide` gives the one, and `systemId` finds the others.
 */
export const createAppMachine = (api: TaskApi) =>
  setup({
    actors: {
      notices: noticesLogic,
      tasks: tasksMachine.provide({
        actors: {
          save: saveMachine.provide({ actors: { send: sendWith(api) } }),
        },
      }),
      sync: syncMachine.provide({
        actors: { load: loadWith(api), live: listenWith(api) },
      }),
      filters: filtersLogic,
      address: addressLogic,
      preferences: preferencesLogic,
      storage: storageLogic,
    },
  }).createMachine({
    id: 'app',
    invoke: [
      { src: 'notices', id: 'notices', systemId: 'notices' },
      { src: 'tasks', id: 'tasks', systemId: 'tasks' },
      { src: 'sync', id: 'sync' },
      { src: 'filters', id: 'filters', systemId: 'filters' },
      { src: 'address', id: 'address' },
      { src: 'preferences', id: 'preferences', systemId: 'preferences' },
      { src: 'storage', id: 'storage' },
    ],
  })

export type Actors = {
  tasks: ActorRefFrom<typeof tasksMachine>
  sync: ActorRefFrom<typeof syncMachine>
  notices: ActorRefFrom<typeof noticesLogic>
  filters: ActorRefFrom<typeof filtersLogic>
  preferences: ActorRefFrom<typeof preferencesLogic>
}

// The inspector is a page on stately.ai, so it opens only on `?inspect`.
const inspection =
  import.meta.env.DEV && new URLSearchParams(location.search).has('inspect')
    ? {
        inspect: (await import('@statelyai/inspect')).createBrowserInspector()
          .inspect,
      }
    : {}

export const api = connectApi()

export const app = createActor(createAppMachine(api), inspection)

// These live as long as the app does, so components can import them.
export const actors = app.getSnapshot().children as Actors
