import { byCreation, type Delta, randomId, type Task, type TaskPatch } from '@state-lab/domain'

/** A point in a backend's history. */
export type Cursor = {
  /** Names one run of the backend. Later runs sort higher; their revisions cannot be compared. */
  epoch: string
  /** Goes up with every write that changes something. */
  revision: number
}

/** Everything a backend says, in a reply or a push: what changed between a cursor and now. */
export type News = Cursor &
  Delta & {
    /** True when `tasks` is the whole list, because the cursor was unknown or too old. */
    full: boolean
    /** How many tasks there are now. */
    total: number
  }

/** Knows nothing yet, so the answer to it is always the whole list. */
export const START: Cursor = { epoch: 'none', revision: 0 }

export const newEpoch = () => Date.now().toString(36).padStart(9, '0') + randomId()

export const formatCursor = ({ epoch, revision }: Cursor) => `${epoch}.${revision}`

export function parseCursor(text: string): Cursor {
  const [, epoch, revision] = /^(\w+)\.(\d{1,15})$/.exec(text) ?? []
  return epoch ? { epoch, revision: Number(revision) } : START
}

export type Write =
  | { type: 'add'; tasks: (Partial<Task> & Pick<Task, 'title'>)[] }
  | { type: 'update'; ids: string[]; patch: TaskPatch }
  | { type: 'remove'; ids: string[] }

/**
 * A write's reply also holds the tasks that it named and did not change, as when it is a repeat.
 * The writer then needs nothing else to put its screen right.
 */
export function withNamed(news: News, write: Write, find: (id: string) => Task | undefined): News {
  if (news.full) return news
  const unsaid = new Set(
    write.type === 'add' ? write.tasks.flatMap(({ id }) => id ?? []) : write.ids,
  )
  for (const { id } of news.tasks) unsaid.delete(id)
  for (const id of news.removed) unsaid.delete(id)
  if (unsaid.size === 0) return news

  const [tasks, removed] = [[...news.tasks], [...news.removed]]
  for (const id of unsaid) {
    const task = find(id)
    if (task) tasks.push(task)
    else removed.push(id)
  }
  return { ...news, tasks: tasks.sort(byCreation), removed }
}

export const WRITE_ROUTES = {
  add: { method: 'POST', path: '/api/tasks' },
  update: { method: 'PATCH', path: '/api/tasks' },
  remove: { method: 'POST', path: '/api/tasks/delete' },
} as const

/** A live connection carries a message at least this often, so silence means that it is dead. */
export const HEARTBEAT_MS = 15_000

/** The close code with which a server asks for a new connection, to see today's cookies. */
export const RENEW_CODE = 4000

export const SIGNED_OUT = 'You are signed out. Sign in, and then retry.'

/** The refusal of an edit none of whose tasks exist. */
export const TASK_GONE = 'It is no longer on the server.'

/** A request found no server, as opposed to one that refused it. */
export class Unreachable extends Error {}

/** What code on a server needs of the tasks. Without `since`, a write answers with its own changes. */
export type ServerBackend = {
  list: () => Promise<News>
  write: (write: Write, options: { key: string; since?: Cursor }) => Promise<News>
}

/** What the HTTP server and the in-page backend both provide. Failures are errors fit to show. */
export type Backend = {
  /**
   * Names a backend on which task ids and keys mean the same after a reload. Only then are unsent
   * changes stored, and offered again.
   */
  home?: string
  list: () => Promise<News>
  /** Commits a write, at most once per `key`, and answers with the news since `since`, `withNamed`. */
  write: (write: Write, options: { key: string; since: Cursor }) => Promise<News>
  /**
   * Sends the news since `since` at once, then as it happens. `onClose` is called on a drop, with
   * `renew` if the server only wants a new connection.
   */
  listen: (
    since: Cursor,
    handlers: { onNews: (news: News) => void; onClose: (renew?: boolean) => void },
  ) => () => void
}
