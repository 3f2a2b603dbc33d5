import { createTaskApi, type TaskApi } from './client.ts'
import type { MemoryBackend } from './memory-backend.ts'
import type { Backend } from './protocol.ts'
import { remoteBackend } from './remote-backend.ts'
import { openUnsent } from './unsent.ts'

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

/**
 * The API of the remote backend, or of the in-page backend with `?backend=memory`.
 * In an app with sign-in, `user` keeps one person's unsaved changes from the next.
 */
export function connectApi({ user = '' }: { user?: string } = {}): TaskApi {
  if (typeof location === 'undefined') return createTaskApi(NO_BACKEND)
  const params = new URLSearchParams(location.search)
  const backend: Backend =
    params.get('backend') === 'memory' ? inPageBackend(params) : remoteBackend()
  const api = createTaskApi(backend)
  const unsent = openUnsent(backend.home, user)
  return {
    ...api,
    load: () => unsent.countLoad(api.load()),
    send: (change) => unsent.guard(change, api.send(change)),
  }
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
