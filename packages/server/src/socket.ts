import { type IncomingMessage, STATUS_CODES } from 'node:http'
import type { Duplex } from 'node:stream'
import { parseCursor, RENEW_CODE } from '@state-lab/api/protocol'
import { reasonOf } from '@state-lab/domain'
import { type WebSocket, WebSocketServer } from 'ws'
import { Refusal } from './errors.ts'
import type { Guard } from './guard.ts'
import type { Feed } from './live.ts'

export const EVENTS_PATH = '/api/events'

/** Makes a listener for Node's `upgrade` event that joins WebSockets to the feed. */
export function createUpgradeListener(feed: Feed, guard: Guard, path = EVENTS_PATH) {
  // Clients have nothing to say here, so they get little room to say it.
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 1024, autoPong: false })

  function join(socket: WebSocket, since: string) {
    socket.on('error', () => socket.terminate())
    // Automatic pongs would pile up for a client that pings but does not read.
    socket.on('ping', (data) => socket.bufferedAmount === 0 && socket.pong(data))
    const leave = feed.join(
      {
        send: (message, onFlushed) =>
          socket.send(message, { binary: false }, (error) => error ?? onFlushed()),
        drop: () => socket.terminate(),
        renew: () => socket.close(RENEW_CODE),
      },
      parseCursor(since),
    )
    socket.on('close', leave)
  }

  return (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    try {
      const { host, origin } = request.headers
      guard.checkHost(host)
      guard.checkOrigin(origin, host)
      const url = URL.parse(request.url ?? '', 'http://localhost')
      if (url?.pathname !== path) throw new Refusal(404, `Connect to ${path}.`)
      const since = url.searchParams.get('since') ?? ''
      sockets.handleUpgrade(request, stream, head, (socket) => join(socket, since))
    } catch (error) {
      refuse(stream, error instanceof Refusal ? error.status : 500, reasonOf(error))
    }
  }
}

/** After an upgrade request Node hands over the bare stream, so the answer is written by hand. */
export function refuse(stream: Duplex, status: number, message: string) {
  const body = JSON.stringify({ message })
  const lines = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ]
  stream.on('error', () => stream.destroy())
  stream.end(`${lines.join('\r\n')}\r\n\r\n${body}`, () => stream.destroy())
}
