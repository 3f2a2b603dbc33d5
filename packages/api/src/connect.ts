import { createTaskApi, type TaskApi } from './client.ts'
import { createHttpBackend } from './http.ts'
import type { MemoryBackend } from './memory-backend.ts'
import type { Backend } from './protocol.ts'

declare global {
  interface Window {
    /** The in-page backend and its fault switches, once `?backend=memory` has loaded it. */
    taskBackend?: MemoryBackend
  }
}

/** The API of the server that served this page, or of the in-page backend with `?backend=memory`. */
export function connectApi(): TaskApi {
  const params = new URLSearchParams(location.search)
  return createTaskApi(
    params.get('backend') === 'memory' ? inPageBackend(params) : createHttpBackend(location.origin),
  )
}

/** Loaded on demand, so pages that use the server never download it. */
function inPageBackend(params: URLSearchParams): Backend {
  const loading = import('./memory-backend.ts').then(
    ({ createMemoryBackend, memoryOptionsFrom }) =>
      (window.taskBackend = createMemoryBackend(memoryOptionsFrom(params))),
  )
  return {
    list: async () => (await loading).list(),
    write: async (write, options) => (await loading).write(write, options),
    listen(since, handlers) {
      const listening = loading.then((backend) => backend.listen(since, handlers))
      return () => void listening.then((stop) => stop())
    },
  }
}
