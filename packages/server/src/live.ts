import { type Cursor, formatCursor, HEARTBEAT_MS } from '@state-lab/api/protocol'
import { encodeNews } from './encode-news.ts'
import type { Store } from './store.ts'

/** How often to look for writes by another process on the same file. */
const POLL_MS = 100

/** A client that takes in nothing for this many heartbeats is dropped. */
export const STALLED_HEARTBEATS = 4

export type Connection = {
  /** Calls `onFlushed` once the message has left this process. */
  send: (message: Buffer, onFlushed: () => void) => void
  drop: () => void
  /** Closes it in a way that has the client connect again at once. */
  renew: () => void
}

type Client = { connection: Connection; cursor: Cursor; sending: boolean; missedBeats: number }
type Message = { bytes: Buffer; cursor: Cursor }

export type Feed = { join: (connection: Connection, cursor: Cursor) => () => void }

/**
 * Pushes news. A client has a cursor instead of a queue, and one message on its way at most,
 * so a slow reader gets fewer, merged messages and costs no more memory as time passes.
 */
export function createLiveFeed(store: Store) {
  const clients = new Set<Client>()

  function messageSince(since: Cursor): Message {
    const news = store.newsSince(since)
    const cursor = { epoch: news.epoch, revision: news.revision }
    return { bytes: encodeNews(news), cursor }
  }

  function send(client: Client, { bytes, cursor }: Message) {
    client.cursor = cursor
    client.sending = true
    client.connection.send(bytes, () => {
      client.sending = false
      client.missedBeats = 0
      if (clients.has(client)) push([client], 'if behind')
    })
  }

  function push(audience: Client[], when: 'if behind' | 'always') {
    const ready = audience.filter((client) => !client.sending)
    if (ready.length === 0) return
    try {
      const revision = store.revision()
      // Most clients are at the same cursor, and share one message.
      const messages = new Map<string, Message>()
      for (const client of ready) {
        if (when === 'if behind' && client.cursor.revision === revision) continue
        const since = formatCursor(client.cursor)
        const message = messages.get(since) ?? messageSince(client.cursor)
        messages.set(since, message)
        send(client, message)
      }
    } catch (error) {
      // Dropped clients show that they are offline and try again, rather than go stale.
      console.error(error)
      ready.forEach(drop)
    }
  }

  function drop(client: Client) {
    clients.delete(client)
    client.connection.drop()
  }

  function beat() {
    for (const client of clients) {
      if (client.sending && ++client.missedBeats >= STALLED_HEARTBEATS) drop(client)
    }
    push([...clients], 'always')
  }

  const publish = () => push([...clients], 'if behind')
  const timers = [setInterval(publish, POLL_MS).unref(), setInterval(beat, HEARTBEAT_MS).unref()]

  return {
    publish,
    /** Sends the news since the cursor at once. Call the result when the connection closes. */
    join(connection: Connection, cursor: Cursor) {
      const client = { connection, cursor, sending: false, missedBeats: 0 }
      clients.add(client)
      push([client], 'always')
      return () => void clients.delete(client)
    },
    close() {
      timers.forEach(clearInterval)
      clients.forEach(drop)
    },
  }
}
