import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

// Has the API's route, and answers the rest with what it was sent. The conformance suite and the
// check of a fork run the real one.
const NEXT = `module.exports = ({ httpServer }) => {
  httpServer.on('upgrade', (_request, stream) =>
    stream.end('HTTP/1.1 101 Switching Protocols\\r\\nConnection: Upgrade\\r\\nUpgrade: websocket\\r\\n\\r\\n'))
  return {
    prepare: async () => {},
    getRequestHandler: () => async (request, response) => {
      const { url, method, headers } = request
      const body = method === 'GET' ? null : await require('node:stream/consumers').buffer(request)
      if (!url.startsWith('/api/')) return response.end(JSON.stringify({ ...headers, read: body?.length }))
      const reply = await taskService.fetch(new Request('http://localhost' + url, { method, headers, body }))
      response.writeHead(reply.status, [...reply.headers].flat()).end(await reply.bytes())
    },
    close: async () => {},
  }
}`

/** The folder of a built app with a stand-in for Next. It is removed when the test ends. */
export function standInApp() {
  const dir = mkdtempSync(join(tmpdir(), 'next-app-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const files = {
    '.next/BUILD_ID': '1',
    'node_modules/next/index.js': NEXT,
  }
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, file)), { recursive: true })
    writeFileSync(join(dir, file), text)
  }
  return dir
}
