import { createHttpBackend } from './http.ts'

/** The server that served this page. */
export const remoteBackend = () => createHttpBackend(appFolder())

/** Where the app is served from, such as `https://example.com/tasks`. The API is beside it. */
function appFolder(): string {
  // Vite's `base`, which may be a relative one such as `./`.
  const base = (import.meta as { env?: { BASE_URL?: string } }).env?.BASE_URL ?? '/'
  const folder = new URL(base, document.baseURI)
  // A base on another origin is a host of assets alone.
  return location.origin + (folder.origin === location.origin ? folder.pathname : '')
}
