import {
  type Backend,
  type Cursor,
  type News,
  START,
  Unreachable,
  withNamed,
} from '@state-lab/api/protocol'
import { config } from './config.ts'
import { statusOf } from './errors.ts'
import { createMirror } from './mirror.ts'
import { createReader } from './reader.ts'
import { reportConnection } from './report.ts'
import { createRequests } from './requests.ts'
import type { Settings } from './settings.ts'
import { changedNothing, createWriter } from './writer.ts'

/** However long the list is, an idle tab stays under a request a second, and near 50 kB. */
const MS_A_PAGE = 1500
const CHARACTERS_A_MS = 50
/** The longest that a write which has failed, or its Retry, waits for the list to explain it. */
const LOOK_MS = 2000

/** A `Backend` on an API that has no revisions, takes no ids from its clients and pushes nothing. */
export function createRestBackend(
  address: string = import.meta.env.VITE_API_URL ?? '',
  settings: Settings = config,
): Backend {
  const home = `rest:${address} ${settings.user()}`
  const requests = createRequests(address, settings)
  const mirror = createMirror(home)
  const reader = createReader(requests, mirror)
  const carryOut = createWriter(settings, requests, mirror, reader, look)
  const streams = new Set<{ since: Cursor; onNews: (news: News) => void; onClose: () => void }>()
  let reading: Promise<void> | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let loaded = false
  let failure: unknown
  let slowdown = 1
  let leastWait = 0

  async function readAndTell() {
    const before = mirror.revision()
    try {
      const { pages, size } = await reader.read()
      // Shifting pages may have hidden a task from the first read, so the second follows soon.
      if (loaded) leastWait = Math.max((pages - 1) * MS_A_PAGE, size / CHARACTERS_A_MS)
      slowdown = loaded && mirror.revision() === before ? Math.min(slowdown * 1.5, 10) : 1
      loaded = true
      reportConnection(settings, (failure = undefined))
      tell()
    } catch (error) {
      failure = error
      slowdown = Math.min(slowdown * 1.5, 10)
      // Until there is a list, the page shows the failure in its place.
      reportConnection(settings, loaded || statusOf(error) === 401 ? error : undefined)
      for (const stream of Array.from(streams)) if (streams.delete(stream)) stream.onClose()
      throw error
    } finally {
      reading = undefined
      schedule()
    }
  }

  const read = () => (reading ??= readAndTell())
  const poll = () => void (globalThis.document?.hidden || read().catch(() => {}))

  /** A server that is away is looked for eagerly. One that refuses is not. */
  function schedule() {
    clearTimeout(timer)
    const wait =
      failure instanceof Unreachable ? 0 : Math.max(settings.pollMs * slowdown, leastWait)
    globalThis.document?.removeEventListener('visibilitychange', poll)
    if (streams.size === 0) return
    timer = setTimeout(poll, wait)
    globalThis.document?.addEventListener('visibilitychange', poll)
  }

  function look(): Promise<unknown> {
    const fresh = Promise.allSettled([reading])
      .then(read)
      .catch(() => {})
    return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, LOOK_MS))])
  }

  function tell() {
    for (const stream of loaded && !failure ? streams : []) {
      const news = mirror.newsSince(stream.since)
      stream.since = { epoch: news.epoch, revision: news.revision }
      stream.onNews(news)
    }
  }

  return {
    home,
    list: () => read().then(() => mirror.newsSince(START)),

    async write(write, { key, since }) {
      try {
        await carryOut(write, key)
      } catch (error) {
        if (statusOf(error) === 401) reportConnection(settings, error)
        if (!changedNothing(error)) void look()
        throw error
      } finally {
        // Also after a failure, so that the part of a bulk action that went through stays.
        tell()
        const wasSlow = slowdown > 1
        slowdown = 1
        if (wasSlow && leastWait < settings.pollMs) schedule()
      }
      // Before the first list, the mirror holds only what this page has written.
      const news = mirror.newsSince(since)
      return withNamed({ ...news, full: news.full && loaded }, write, mirror.find)
    },

    listen(since, handlers) {
      const stream = { since, ...handlers }
      streams.add(stream)
      queueMicrotask(tell)
      schedule()
      return () => {
        streams.delete(stream)
        schedule()
      }
    },
  }
}
