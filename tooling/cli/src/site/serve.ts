import { createReadStream } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import sirv from 'sirv'
import { type Address, listen } from '../address.ts'
import { paint } from '../terminal.ts'

export const SITE = { packageName: '@state-lab/compare', output: 'apps/compare/dist', port: 4000 }

/** Serves files and nothing else, as any static host would: the site's apps need no task server. */
export async function serveSite(folder: string, address: Address) {
  // `dev` reads the disk on each request, so a rebuild shows without a restart.
  const server = createServer(
    sirv(folder, {
      dev: true,
      etag: true,
      onNoMatch(_, response) {
        response.writeHead(404, { 'Content-Type': 'text/html' })
        pipeline(createReadStream(join(folder, '404.html')), response, () => {})
      },
    }),
  )
  const url = await listen(server, address)
  console.log(`State Lab is at ${paint('cyan', url)} (Ctrl+C stops it)`)
  return { url, server }
}
