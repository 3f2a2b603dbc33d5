import { get, type IncomingMessage } from 'node:http'
import type { Feed } from '@state-lab/server/parts'

/** What the API's route answers a plain request for the socket's URL. */
const UPGRADE_REQUIRED = 426

/** A socket keeps the cookies that it opened with. After this long, it must show the browser's. */
export const RENEW_AFTER_MS = 30_000

/**
 * A route handler cannot accept a WebSocket. So that `proxy.ts` and `currentUser` still decide who
 * gets one, this sends the server at `url` the same request without its upgrade.
 * Resolves to the status with which to refuse the socket, if the request is turned away.
 */
export async function refusalOf(request: IncomingMessage, url: string) {
  const { upgrade: _, 'content-length': __, 'transfer-encoding': ___, ...others } = request.headers
  const headers = {
    'x-forwarded-for': request.socket.remoteAddress,
    ...others,
    connection: 'close',
  }
  const ask = (path = '') =>
    new Promise<IncomingMessage>((resolve, reject) => {
      get(url, { path, headers }, (reply) => resolve(reply.destroy())).on('error', reject)
    })

  let reply = await ask(request.url)
  // Next's `trailingSlash` setting.
  const { location } = reply.headers
  if (location?.replace(/\/(?=\?|$)/, '') === request.url) reply = await ask(location)

  const { statusCode = 500 } = reply
  if (statusCode === UPGRADE_REQUIRED) return undefined
  // A socket cannot follow a redirect to a sign-in page, or show one.
  return statusCode < 400 ? 403 : statusCode
}

/** A session can end while its socket is open, so the app is asked again before each message. */
export const whileSignedIn = (feed: Feed, request: IncomingMessage, url: string): Feed => ({
  join(connection, cursor) {
    const renewAt = Date.now() + RENEW_AFTER_MS
    let previous = Promise.resolve()
    async function sendIfAllowed(message: Buffer, onFlushed: () => void) {
      if (Date.now() > renewAt) return connection.renew()
      if (await refusalOf(request, url).catch(() => 500)) return connection.drop()
      connection.send(message, onFlushed)
    }
    const send: typeof connection.send = (...args) => {
      previous = previous.then(() => sendIfAllowed(...args))
    }
    return feed.join({ ...connection, send }, cursor)
  },
})
