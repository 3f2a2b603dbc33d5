import { once } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import {
  createGuard,
  createUpgradeListener,
  EVENTS_PATH,
  explain,
  listen,
  openService,
  refuse,
  type RunningServer,
  type ServerOptions,
  urlOf,
} from '@state-lab/server/parts'
import { checkActionBody } from './action-body.ts'
import type {} from './backend.ts'
import { checkDatabaseIsPrivate, checkRequest } from './page-guard.ts'
import { checkBuilt, openPages } from './pages.ts'
import { remoteTasks } from './remote-tasks.ts'
import { refusalOf, whileSignedIn } from './socket.ts'

export type NextServerOptions = Omit<ServerOptions, 'staticDir'> & {
  /** The app's folder. */
  dir: string
  /** Compiles on demand, with hot reloading, instead of serving the build. */
  dev: boolean
}

/** Next first, because it reads the .env files that may say where the tasks are. */
async function openApp(options: NextServerOptions, url: string) {
  const { dir, dev, host = '127.0.0.1', allowedHosts: names = [], database, seed } = options
  const allowedHosts = names === true || [...names, host]
  const pages = await openPages(dir, dev, url)
  try {
    const { TASKS_API } = process.env
    if (!TASKS_API) checkDatabaseIsPrivate(dir, database)
    const tasks = TASKS_API ? remoteTasks(TASKS_API) : openService({ database, seed, allowedHosts })
    globalThis.taskService = tasks
    return { pages, tasks, guard: createGuard(allowedHosts) }
  } catch (error) {
    await pages.close()
    throw error
  }
}

/**
 * A Next app and the task API's WebSocket on one port. Every request is Next's to route, so the API
 * is a route handler (route.ts). A process can run one of these.
 */
export async function startNextServer(options: NextServerOptions): Promise<RunningServer> {
  const { dir, dev, port, host = '127.0.0.1' } = options
  if (!dev) checkBuilt(dir)
  // The port comes first, so that a busy one leaves no new database behind.
  const server = await listen(port, host)
  const url = urlOf(server, host)
  const opening = openApp(options, url)
  const upgraded = new Set<Duplex>()

  async function onRequest(request: IncomingMessage, response: ServerResponse) {
    try {
      const { pages, guard } = await opening
      response.setHeader('X-Content-Type-Options', 'nosniff')
      checkRequest(request, guard)
      await checkActionBody(request)
      await pages.onRequest(request, response)
    } catch (error) {
      const { status, message } = explain(error)
      // The caller of a Server Action is given the message only if it is plain text.
      const [type, body] = request.headers['next-action']
        ? ['text/plain', message]
        : ['application/json', JSON.stringify({ message })]
      if (!response.headersSent) response.writeHead(status, { 'Content-Type': type })
      response.end(body)
      request.resume()
    }
  }

  async function onUpgrade(request: IncomingMessage, stream: Duplex, head: Buffer) {
    upgraded.add(stream)
    stream.on('error', () => stream.destroy()).on('close', () => upgraded.delete(stream))
    try {
      const { pages, tasks, guard } = await opening
      checkRequest(request, guard)
      const { pathname } = new URL(request.url ?? '', url)
      if (!pathname.endsWith(EVENTS_PATH)) return pages.onUpgrade(request, stream, head)
      const status = await refusalOf(request, url)
      if (status) return refuse(stream, status, 'The app did not let this WebSocket through.')
      const feed = whileSignedIn(tasks.feed, request, url)
      createUpgradeListener(feed, guard, pathname)(request, stream, head)
    } catch (error) {
      const { status, message } = explain(error)
      refuse(stream, status, message)
    }
  }

  async function stopListening() {
    const closed = once(server.close(), 'close')
    server.closeAllConnections()
    for (const stream of upgraded) stream.destroy()
    await closed
  }

  server.on('request', onRequest).on('upgrade', onUpgrade)
  const { pages, tasks } = await opening.catch(async (error: unknown) => {
    await stopListening()
    throw error
  })
  let closing: Promise<void> | undefined
  return { url, close: () => (closing ??= stopListening().then(tasks.close).then(pages.close)) }
}
