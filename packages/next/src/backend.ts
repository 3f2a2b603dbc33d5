import type { ServerBackend } from '@state-lab/server/parts'

declare global {
  // Next bundles its own copy of each module, so server.ts hands the tasks over through this.
  var taskService:
    | { backend: ServerBackend; fetch: (request: Request) => Promise<Response> }
    | undefined
}

export const NOT_RUNNING =
  'The task server is not running. Start the app with its dev or start script.'

/** The tasks: this process's database, or the task API that `TASKS_API` names. */
export function taskBackend(): ServerBackend {
  if (!globalThis.taskService) throw new Error(NOT_RUNNING)
  return globalThis.taskService.backend
}
