import { LIMITS, REQUEST_TOO_LARGE } from '@state-lab/domain'
import {
  type Backend,
  formatCursor,
  HEARTBEAT_MS,
  type News,
  RENEW_CODE,
  type ServerBackend,
  SIGNED_OUT,
  Unreachable,
  WRITE_ROUTES,
} from './protocol.ts'

// Writes wait their turn, so one that hangs must fail in the end or none would follow it.
const TIMEOUT_MS = 60_000
/** How a proxy says that it has lost the server. */
const GATEWAY_STATUSES = [502, 503, 504]

/** `address` is an origin, or a folder on one, that has `api/` under it. */
export function createHttpBackend(
  address: string,
): ServerBackend & Pick<Backend, 'home' | 'listen'> {
  const root = address.replace(/\/$/, '')

  async function request(path: string, init: RequestInit = {}): Promise<News> {
    const signal = AbortSignal.timeout(TIMEOUT_MS)
    const response = await fetch(root + path, { ...init, signal, cache: 'no-store' }).catch(() => {
      throw new Unreachable(
        signal.aborted ? 'The server took too long to answer.' : 'The server could not be reached.',
      )
    })
    const body: unknown = await response.json().catch(() => undefined)
    const message = messageIn(body)
    // Whatever guards the API has refused, or has sent the request on to its sign-in page.
    const turnedAway = response.status === 401 || response.redirected
    if (turnedAway && !message && !isNews(body)) throw new Error(SIGNED_OUT)
    if (!response.ok) {
      const Failure = !message && GATEWAY_STATUSES.includes(response.status) ? Unreachable : Error
      throw new Failure(message ?? `The server answered with status ${response.status}.`)
    }
    if (!isNews(body)) throw new Error('The server’s answer could not be read.')
    return body
  }

  return {
    home: root,

    list: () => request('/api/tasks'),

    async write({ type, ...fields }, { key, since }) {
      const body = JSON.stringify(fields)
      // UTF-8 takes at most three bytes per UTF-16 unit, so short bodies need no measuring.
      if (body.length * 3 > LIMITS.requestBytes && new Blob([body]).size > LIMITS.requestBytes) {
        throw new Error(REQUEST_TOO_LARGE)
      }
      const { method, path } = WRITE_ROUTES[type]
      const headers = {
        'Content-Type': 'application/json',
        'Idempotency-Key': key,
        ...(since && { 'Tasks-Since': formatCursor(since) }),
      }
      return request(path, { method, headers, body })
    },

    // A WebSocket, because browsers allow only six HTTP/1.1 connections to a host:
    // with server-sent events, a seventh tab would never load.
    listen(since, { onNews, onClose }) {
      const socket = new WebSocket(
        `${root.replace(/^http/, 'ws')}/api/events?since=${formatCursor(since)}`,
      )
      const listening = new AbortController()
      const { signal } = listening
      const watch = () => setTimeout(drop, HEARTBEAT_MS * 2.5)
      let watchdog = watch()

      function stop() {
        listening.abort()
        clearTimeout(watchdog)
        socket.close()
      }

      function drop(event?: Event) {
        stop()
        onClose(event && 'code' in event && event.code === RENEW_CODE)
      }

      function hear({ data }: MessageEvent<string>) {
        clearTimeout(watchdog)
        watchdog = watch()
        const news = parseJson(data)
        if (isNews(news)) onNews(news)
        else drop()
      }

      socket.addEventListener('message', hear, { signal })
      socket.addEventListener('close', drop, { signal })
      if (typeof window !== 'undefined') window.addEventListener('offline', drop, { signal })
      return stop
    },
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

const isNews = (body: unknown): body is News =>
  body instanceof Object && 'epoch' in body && 'tasks' in body && Array.isArray(body.tasks)

const messageIn = (body: unknown) =>
  body instanceof Object && 'message' in body && typeof body.message === 'string'
    ? body.message
    : undefined
