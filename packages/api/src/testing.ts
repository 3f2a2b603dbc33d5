import { deltaTo, type Notice, tasksWithPending } from '@state-lab/domain'
import { sampleTasks } from '@state-lab/domain/samples'
import { createTaskApi, type TaskApi } from './client.ts'
import { createMemoryBackend } from './memory-backend.ts'

/** The real client on an in-memory backend, so a unit test needs no mocks. */
export function createTestApi(taskCount = 3) {
  const tasks = sampleTasks(taskCount)
  const backend = createMemoryBackend({ tasks })
  return { api: createTaskApi(backend), backend, tasks }
}

/** A plain mock with no live updates: a write's result is all that the app hears of it. */
export function createMockApi(taskCount = 3) {
  const real = createTestApi(taskCount)
  let saved = sampleTasks(taskCount)
  const api: TaskApi = {
    ...real.api,
    load: async () => structuredClone(saved),
    async send(change) {
      saved = tasksWithPending(saved, [JSON.parse(JSON.stringify(change))])
      const named = saved.filter(({ id }) => id in change.tasks)
      return deltaTo(structuredClone(named), Object.keys(change.tasks))
    },
    subscribe: () => () => {},
  }
  // The same shape as `createTestApi`, so that one set-up function takes either.
  return { ...real, api }
}

/** What a notice's Retry or Undo would send. */
export function changeOf(notice: Notice | undefined) {
  if (notice?.action && 'change' in notice.action) return notice.action.change
  throw new Error('There is no notice with a change.')
}
