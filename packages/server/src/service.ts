import { getRequestListener } from '@hono/node-server'
import type { Hono } from 'hono'
import { createDirectBackend } from './direct-backend.ts'
import { type AllowedHosts, createGuard } from './guard.ts'
import { createLiveFeed } from './live.ts'
import { createRoutes } from './routes.ts'
import type { StoreOptions } from './settings.ts'
import { createUpgradeListener } from './socket.ts'
import { openStore } from './store.ts'

type ServiceOptions = StoreOptions & { allowedHosts: AllowedHosts; site?: Hono | undefined }

/** The whole API as listeners for a Node HTTP server, ours or a framework's. */
export function openService({ allowedHosts, site, ...storeOptions }: ServiceOptions) {
  const store = openStore(storeOptions)
  const guard = createGuard(allowedHosts)
  const feed = createLiveFeed(store)
  const app = createRoutes(store, guard, feed.publish)
  if (site) app.route('/', site)

  return {
    // The process is not ours alone, so its Request and Response classes stay as they are.
    onRequest: getRequestListener(app.fetch, { overrideGlobalObjects: false }),
    fetch: async (request: Request) => app.fetch(request, {}),
    onUpgrade: createUpgradeListener(feed, guard),
    feed,
    backend: createDirectBackend(store, feed.publish),
    close() {
      feed.close()
      store.close()
    },
  }
}
