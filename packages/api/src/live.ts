import type { Backend, Cursor, News } from './protocol.ts'

const FIRST_RETRY_MS = 200
const LONGEST_RETRY_MS = 3000

type Handlers = {
  onNews: (news: News, askedAt: Cursor) => void
  onConnection: (online: boolean) => void
}

/** Listens until stopped. After a drop it reconnects from the cursor, which catches the page up. */
export function keepConnected(
  backend: Pick<Backend, 'listen'>,
  cursor: () => Cursor,
  { onNews, onConnection }: Handlers,
) {
  let failures = 0
  let stop = connect()

  function connect(): () => void {
    const since = cursor()
    return backend.listen(since, {
      onNews(news) {
        onNews(news, since)
        if (failures > 0) onConnection(true)
        failures = 0
      },
      onClose(renew) {
        if (renew) return void (stop = connect())
        const wait = Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS)
        // Jitter keeps the pages of a restarted server from all returning at once.
        const timer = setTimeout(() => (stop = connect()), wait * (1 - Math.random() / 2))
        stop = () => clearTimeout(timer)
        if (failures++ === 0) onConnection(false)
      },
    })
  }

  return () => stop()
}
