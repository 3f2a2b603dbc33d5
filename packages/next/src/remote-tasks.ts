import { createHttpBackend } from '@state-lab/api/http'
import { encodeNews, type Feed, StartupError } from '@state-lab/server/parts'

/** The headers that the API reads. A visitor's cookies stay here. */
const isForApi = ([name]: [string, unknown]) =>
  /^(content-type|idempotency-key|tasks-since)$/.test(name)

/** The tasks of the server at `TASKS_API`, in place of a database. */
export function remoteTasks(url: string) {
  if (!/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
    throw new StartupError(`TASKS_API must be an http or https URL, not “${url}”.`)
  }
  const root = url.replace(/\/$/, '')
  const backend = createHttpBackend(root)
  const feed: Feed = {
    join: ({ send, drop }, cursor) =>
      backend.listen(cursor, {
        onNews: (news) => send(encodeNews(news), () => {}),
        onClose: () => drop(),
      }),
  }

  async function forward({ url: asked, method, headers, body }: Request) {
    const init = { method, headers: [...headers].filter(isForApi), body, duplex: 'half' } as const
    try {
      const reply = await fetch(root + new URL(asked).pathname, { ...init, cache: 'no-store' })
      return new Response(reply.body, {
        status: reply.status,
        headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' },
      })
    } catch {
      const message = 'The server at TASKS_API could not be reached.'
      return Response.json({ message }, { status: 502 })
    }
  }

  return { backend, feed, fetch: forward, close() {} }
}
