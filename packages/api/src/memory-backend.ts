import { LIMITS, type Task } from '@state-lab/domain'
import { sampleTasks } from '@state-lab/domain/samples'
import { createMemoryStore } from './memory-store.ts'
import {
  type Backend,
  type Cursor,
  type News,
  START,
  Unreachable,
  withNamed,
  type Write,
} from './protocol.ts'

export type MemoryOptions = { tasks?: readonly Task[]; latency?: number; failRate?: number }

export type MemoryBackend = Backend & {
  /** Milliseconds before each reply. */
  latency: number
  /** The share of writes that fail, from 0 to 1. */
  failRate: number
  failNextWrite: () => void
  /** While offline, requests fail and the live connection is down. */
  setOnline: (online: boolean) => void
  /** Commits a write at once, as another client would. */
  writeAsOther: (write: Write) => void
  tasks: () => Task[]
}

type Stream = { since: Cursor; onNews: (news: News) => void; onClose: () => void }

/** A backend inside the page, for static hosting and tests, with faults to switch on. */
export function createMemoryBackend({
  tasks = [],
  latency = 0,
  failRate = 0,
}: MemoryOptions = {}): MemoryBackend {
  const store = createMemoryStore(tasks)
  const streams = new Set<Stream>()
  let online = true
  let failNext = false

  async function travel() {
    await new Promise((resolve) => setTimeout(resolve, backend.latency))
    if (!online) throw new Unreachable('The server could not be reached.')
  }

  // Each push gets a task of its own, as a message from a socket would.
  function push(stream: Stream) {
    setTimeout(() => {
      if (!streams.has(stream)) return
      if (!online) {
        streams.delete(stream)
        return stream.onClose()
      }
      const news = store.newsSince(stream.since)
      stream.since = { epoch: news.epoch, revision: news.revision }
      stream.onNews(news)
    })
  }

  const backend: MemoryBackend = {
    latency,
    failRate,

    async list() {
      await travel()
      return store.newsSince(START)
    },
    async write(write, { key, since }) {
      await travel()
      if (failNext || Math.random() < backend.failRate) {
        failNext = false
        throw new Error('The write failed on purpose.')
      }
      store.commit(write, key)
      streams.forEach(push)
      return withNamed(store.newsSince(since), write, store.find)
    },
    listen(since, handlers) {
      const stream = { since, ...handlers }
      streams.add(stream)
      push(stream)
      return () => void streams.delete(stream)
    },

    failNextWrite() {
      failNext = true
    },
    setOnline(value) {
      online = value
      streams.forEach(push)
    },
    writeAsOther(write) {
      store.commit(write)
      streams.forEach(push)
    },
    tasks: () => store.newsSince(START).tasks,
  }
  return backend
}

/** Reads `tasks`, `latency` and `failRate` from a query string. Unusable values give defaults. */
export function memoryOptionsFrom(params: URLSearchParams): MemoryOptions {
  function read(name: string, fallback: number, max: number) {
    const value = Number(params.get(name) || Number.NaN)
    return value >= 0 && value <= max ? value : fallback
  }
  return {
    tasks: sampleTasks(Math.floor(read('tasks', 12, LIMITS.tasks))),
    latency: read('latency', 0, 60_000),
    failRate: read('failRate', 0, 1),
  }
}
