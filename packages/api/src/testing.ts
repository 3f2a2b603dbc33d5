import { deltaTo, tasksWithPending } from '@state-lab/domain'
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
  const { api: real, tasks } = createTestApi(taskCount)
  let saved = sampleTasks(taskCount)
  const api: TaskApi = {
    ...real,
    load: async () => structuredClone(saved),
    async send(change) {
      saved = tasksWithPending(saved, [JSON.parse(JSON.stringify(change))])
      const named = saved.filter(({ id }) => id in change.tasks)
      return deltaTo(structuredClone(named), Object.keys(change.tasks))
    },
    subscribe: () => () => {},
  }
  return { api, tasks }
}
