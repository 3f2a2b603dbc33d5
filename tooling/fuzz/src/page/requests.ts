import { parseCursor, START, type Write, WRITE_ROUTES } from '@state-lab/api/protocol'
import { reasonOf, type Task } from '@state-lab/domain'
import type { Model } from './model.ts'
import type { Message, Server } from './server.ts'

type Reply = Message | { refusal: string }

/** A request that the page is waiting on. Nothing happens to it until a step says so. */
export type OpenRequest = {
  /** Missing from a request for the list. */
  write: Write | undefined
  /** Lists and writes are counted apart, from 1. Writes with one idempotency key share a number. */
  number: number
  handled: () => boolean
  /** The server does what was asked. Its reply stays on the way. */
  handle: () => Reply
  answer: (reply: Reply) => void
  lose: () => void
}

/** A `fetch` that holds every request, and tells the model what becomes of it. */
export function createRequests(server: Server, model: Model, onCommit: () => void) {
  const open: OpenRequest[] = []
  const keys: string[] = []
  const added: Partial<Task>[] = []
  let listCount = 0

  function fetch(url: string, init: RequestInit = {}) {
    const { promise, resolve, reject } = Promise.withResolvers()
    const headers = new Headers(init.headers)
    const key = headers.get('Idempotency-Key') ?? ''
    const write = writeIn(url, init)
    if (write && !keys.includes(key)) keys.push(key)
    if (write?.type === 'add') added.push(...write.tasks)
    let reply: Reply | undefined

    function serve(): Reply {
      if (!write) return server.messageSince(START)
      try {
        server.commit(write, key)
      } catch (error) {
        return { refusal: reasonOf(error) }
      }
      onCommit()
      return server.replyTo(write, parseCursor(headers.get('Tasks-Since') ?? ''))
    }

    function close(outcome: Reply | { refusal?: never }) {
      open.splice(open.indexOf(request), 1)
      if ('snapshot' in outcome) model.hear(outcome, write !== undefined)
      const failure = 'snapshot' in outcome ? undefined : { cause: outcome.refusal }
      if (write) model.endWrite(failure)
      else model.endLoad(failure !== undefined)
    }

    function fail(error: unknown) {
      if (!open.includes(request)) return
      close({})
      reject(error)
    }

    const request: OpenRequest = {
      write,
      number: write ? keys.indexOf(key) + 1 : ++listCount,
      handled: () => reply !== undefined,
      handle: () => (reply ??= serve()),
      answer(given) {
        close(given)
        resolve(responseOf(given))
      },
      lose: () => fail(new TypeError('Failed to fetch')),
    }
    init.signal?.addEventListener('abort', () => fail(init.signal?.reason))
    open.push(request)
    if (!write) model.startLoad()
    return promise
  }

  return { open, added, keys, fetch }
}

function writeIn(url: string, { method = 'GET', body }: RequestInit): Write | undefined {
  const { pathname } = new URL(url, location.href)
  if (method === 'GET' && pathname === '/api/tasks') return undefined
  for (const [type, route] of Object.entries(WRITE_ROUTES)) {
    if (route.method === method && route.path === pathname && typeof body === 'string') {
      return { type, ...JSON.parse(body) }
    }
  }
  throw new Error(`The API has no ${method} ${pathname}.`)
}

/** Not a real `Response`, whose body would arrive at a moment of the browser's choosing. */
function responseOf(reply: Reply) {
  const ok = 'news' in reply
  const text = JSON.stringify(ok ? reply.news : { message: reply.refusal })
  return { ok, status: ok ? 200 : 500, json: async () => JSON.parse(text) }
}
