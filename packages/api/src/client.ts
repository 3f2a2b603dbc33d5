import {
  type Change,
  type Delta,
  deltaTo,
  LIMITS,
  randomId,
  type Task,
  TASK_DEFAULTS,
  tasksById,
  TOO_MANY_TASKS,
  withDelta,
} from '@state-lab/domain'
import { keepConnected } from './live.ts'
import { type Backend, type Cursor, type News, Unreachable, type Write } from './protocol.ts'
import { createTimeline } from './timeline.ts'

/** Hears of confirmed changes in the order the server made them. A stale update never arrives. */
export type TaskListener = {
  /** Some tasks changed, through this page or another client. */
  onDelta?: (delta: Delta) => void
  /** The whole list, as after a server restart. Treat it as a successful `load`. */
  onSnapshot?: (tasks: Task[]) => void
  /** How far the server has got, for a page that gets its lists in another way. */
  onCursor?: (cursor: Cursor) => void
  onConnection?: (online: boolean) => void
}

/** Orders requests and replies. It keeps no tasks: holding them is the state library's job. */
export type TaskApi = {
  /** The confirmed tasks, never older than anything a listener has been told. */
  load: () => Promise<Task[]>
  /** In place of the first `load`: goes on from a list that a server read. A late one is ignored. */
  startFrom: (list: News) => void
  /**
   * Saves a change, after those before it. It resolves with the change's tasks as the server has
   * them, never older than anything a listener has been told, or rejects with the reason.
   */
  send: (change: Change) => Promise<Delta>
  /** Keeps one live connection, from the first load until the last listener leaves. */
  subscribe: (listener: TaskListener) => () => void
  /** A task that sorts after every other, even if this device's clock is behind. */
  newTask: (title: string) => Task
}

export function createTaskApi(backend: Backend): TaskApi {
  const listeners = new Set<TaskListener>()
  const timeline = createTimeline()
  /** For each open request, what has arrived since it was sent. */
  const overtaking = new Set<News[]>()
  let disconnect: (() => void) | undefined
  let lastWrite: Promise<unknown> = Promise.resolve()
  /** After a first load that found no server, the live connection waits for one and brings the list. */
  let foundNoServer = false

  function receive(news: News, askedAt: Cursor) {
    // The cursor waits for a listener, which would otherwise never be told of this.
    if (listeners.size > 0 && !timeline.advance(news, askedAt)) return
    for (const heard of overtaking) heard.push(news)
    const { epoch, revision, tasks, removed } = news
    for (const listener of listeners) {
      listener.onCursor?.({ epoch, revision })
      if (news.full) listener.onSnapshot?.(tasks)
      else if (tasks.length + removed.length > 0) listener.onDelta?.({ tasks, removed })
    }
    connect()
  }

  function connect() {
    if (disconnect || listeners.size === 0 || !(timeline.started() || foundNoServer)) return
    disconnect = keepConnected(backend, timeline.cursor, {
      onNews: receive,
      onConnection: (online) => listeners.forEach((listener) => listener.onConnection?.(online)),
    })
  }

  async function load() {
    const askedAt = timeline.cursor()
    const heard: News[] = []
    overtaking.add(heard)
    try {
      const list = await backend.list()
      // Once there is a cursor it may only move with the listeners' knowledge,
      // since a caller is free to ignore what `load` returns.
      if (timeline.started()) receive(list, askedAt)
      else timeline.advance(list, askedAt)
      connect()
      return caughtUp(list, heard)
    } catch (error) {
      // The reply to a write may have brought the whole list in the meantime.
      const list = heard.find((news) => news.full)
      if (list) return caughtUp(list, heard)
      foundNoServer ||= error instanceof Unreachable
      connect()
      throw error
    } finally {
      overtaking.delete(heard)
    }
  }

  async function write(change: Change) {
    const request = toWrite(change)
    if (request.type === 'add' && timeline.total() + request.tasks.length > LIMITS.tasks) {
      throw new Error(TOO_MANY_TASKS)
    }
    const since = timeline.cursor()
    const heard: News[] = []
    overtaking.add(heard)
    try {
      const reply = await backend.write(request, { key: change.id, since })
      receive(reply, since)
      const tasks = caughtUp(reply, heard).filter(({ id }) => id in change.tasks)
      return deltaTo(tasks, Object.keys(change.tasks))
    } finally {
      overtaking.delete(heard)
    }
  }

  return {
    load,
    startFrom(list) {
      if (!timeline.started()) timeline.advance(list, timeline.cursor())
      connect()
    },
    send(change) {
      const answered = lastWrite.then(() => write(change))
      lastWrite = answered.catch(() => {})
      return answered
    },
    subscribe(listener) {
      listeners.add(listener)
      connect()
      return () => {
        listeners.delete(listener)
        if (listeners.size > 0) return
        disconnect?.()
        disconnect = undefined
      }
    },
    newTask: (title) => ({
      ...TASK_DEFAULTS,
      id: randomId(),
      title,
      createdAt: timeline.nextCreatedAt(),
    }),
  }
}

/** The tasks of a slow reply, brought up to date with the updates that overtook it. */
function caughtUp(reply: News, heard: News[]): Task[] {
  // Whatever was heard up to the reply's own revision is already in it.
  const missed = heard.slice(
    heard.findLastIndex((news) => news.epoch === reply.epoch && news.revision <= reply.revision) +
      1,
  )
  if (missed.length === 0) return reply.tasks

  let tasks = tasksById(reply.tasks)
  for (const news of missed) tasks = news.full ? tasksById(news.tasks) : withDelta(tasks, news)
  return Array.from(tasks.values())
}

/** What the server needs to know of a change. */
export function toWrite(change: Change): Write {
  if (change.type === 'add') return { type: 'add', tasks: Object.values(change.tasks) }
  const ids = Object.keys(change.tasks)
  return change.type === 'update'
    ? { type: 'update', ids, patch: change.patch }
    : { type: 'remove', ids }
}
