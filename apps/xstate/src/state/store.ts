import { connectApi, type TaskApi } from '@state-lab/api'
import { createActor } from 'xstate'
import { filtersMachine } from './filters.ts'
import { noticesMachine } from './notices.ts'
import { preferencesMachine } from './preferences.ts'
import { syncMachine } from './sync.ts'
import { tasksMachine } from './tasks.ts'

/** A factory, so that each test gets clean actors on a backend of its own. */
export function createActors(api: TaskApi) {
  // Actors share no state. Each is given the ones that it sends events to.
  const notices = createActor(noticesMachine)
  const tasks = createActor(tasksMachine, { input: { api, notices } })
  const sync = createActor(syncMachine, { input: { api, tasks } })
  const filters = createActor(filtersMachine)
  const preferences = createActor(preferencesMachine)
  return { notices, tasks, sync, filters, preferences }
}

export const actors = createActors(connectApi())
