import { createTaskApi, type TaskApi } from './client.ts'
import type { MemoryBackend } from './memory-backend.ts'
import type { Backend } from './protocol.ts'
import { remoteBackend } from './remote-backend.ts'
import { guardUnsent, unsent } from './unsent/index.ts'

declare global {
  interface Window {
    /** The in-page backend and its fault switches, once `?backend=memory` has loaded it. */
    taskBackend?: MemoryBackend
  }
}

function notInBrowser(): never {
  throw new Error('This API client works only in a browser. Call it from an effect or an event.')
}

/** A server that renders a page makes its store, and so its client, but has no use for it. */
const NO_BACKEND: Backend = { list: notInBrowser, write: notInBrowser, listen: notInBrowser }

/** The API of the remote backend, or of the in-page backend with `?backend=memory`. */
export function connectApi(): TaskApi {
  if (typeof location === 'undefined') return createTaskApi(NO_BACKEND)
  const params = new URLSearchParams(location.search)
  const backend: Backend =
    params.get('backend') === 'memory' ? inPageBackend(params) : remoteBackend()
  guardUnsent(backend.home)
  return createTaskApi(backend, unsent)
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
