import { sampleTasks } from '@state-lab/domain/samples'
import { createTaskApi } from './client.ts'
import { createMemoryBackend } from './memory-backend.ts'

/** The real client on an in-memory backend, so a unit test needs no mocks. */
export function createTestApi(taskCount = 3) {
  const tasks = sampleTasks(taskCount)
  const backend = createMemoryBackend({ tasks })
  return { api: createTaskApi(backend), backend, tasks }
}
