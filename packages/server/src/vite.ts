import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import type { CommonServerOptions, Plugin, PreviewServer, ViteDevServer } from 'vite'
import { KEEP_ALIVE_MS, type StoreOptions } from './settings.ts'

const isForApi = ({ url = '' }: IncomingMessage) => url.startsWith('/api/')

/** Mounts the task API in Vite's dev and preview servers, so an app has one command and one port. */
export function taskServer(options: StoreOptions = {}): Plugin {
  async function mount(
    { httpServer, middlewares }: ViteDevServer | PreviewServer,
    { allowedHosts = [], host }: Partial<Pick<CommonServerOptions, 'allowedHosts' | 'host'>>,
  ) {
    // In middleware mode, as under Vitest, nothing listens.
    if (!httpServer) return
    if ('keepAliveTimeout' in httpServer) httpServer.keepAliveTimeout = KEEP_ALIVE_MS
    // Loaded late, so that builds and unit tests do not pay for it.
    const { openService } = await import('./service.ts')
    const service = openService({
      ...options,
      allowedHosts:
        allowedHosts === true || allowedHosts.concat(typeof host === 'string' ? host : []),
    })

    middlewares.use((request, response, next) => {
      if (!isForApi(request)) return next()
      // Vite lets pages on other local ports read its answers. The tasks are not for them.
      response.removeHeader('Access-Control-Allow-Origin')
      void service.onRequest(request, response)
    })
    // Other upgrades, such as hot module replacement, are Vite's.
    httpServer.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
      if (isForApi(request)) service.onUpgrade(request, stream, head)
    })
    // A restart closes this server and mounts the API afresh in the next.
    httpServer.once('close', () => service.close())
  }

  return {
    name: 'task-server',
    configureServer: (server) => mount(server, server.config.server),
    configurePreviewServer: (server) => mount(server, server.config.preview),
  }
}
