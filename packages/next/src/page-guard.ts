import { globSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { join, sep } from 'node:path'
import { databaseFile, databaseTest, type Guard, StartupError } from '@state-lab/server/parts'

/** Next hands out the files in these folders to anyone. */
export function checkDatabaseIsPrivate(dir: string, database: string | undefined) {
  const isDatabase = databaseTest(database)
  for (const folder of ['public', '.next/static', '.next/dev/static']) {
    const cwd = join(dir, folder)
    const holdsOne = globSync('**', { cwd }).some((file) => isDatabase(join(cwd, file)))
    if (holdsOne || databaseFile(database).startsWith(cwd + sep)) {
      throw new StartupError(`Anyone could download a database in ${cwd}. Keep it elsewhere.`)
    }
  }
}

/** Pages hold tasks and Server Actions change them, so they are guarded as the API is. */
export function checkRequest({ method, url = '', headers }: IncomingMessage, guard: Guard) {
  const { host, origin, upgrade } = headers
  guard.checkHost(host)

  const reads = (method === 'GET' || method === 'HEAD') && upgrade?.toLowerCase() !== 'websocket'
  if (origin === undefined) return
  try {
    guard.checkOrigin(origin, host)
  } catch (error) {
    if (reads) return
    throw error
  }
  // Next checks origins too, but knows nothing of --host and --allow-host. This one has passed.
  // For a Server Action, it wants the origin to be the forwarded host.
  if (!reads) headers['x-forwarded-host'] = new URL(origin).host
  // For its development files and socket, without which no page hydrates, it wants localhost.
  if (/^[^?]*\/(_next\/|__nextjs)/.test(url)) delete headers.origin
}
