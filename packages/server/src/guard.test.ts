import { expect, test } from 'vitest'
import { serve, statusOf, UPGRADE } from '../test/support.ts'

const ALLOWED = { read: 200, write: 200, live: 101, total: 1 }
const READ_ONLY = { read: 200, write: 403, live: 403, total: 0 }
const REFUSED = { read: 403, write: 403, live: 403, total: 0 }

test.each([
  ['its own page', 'localhost:5173', 'http://localhost:5173', ALLOWED],
  ['a client with no origin', '127.0.0.1:5173', undefined, ALLOWED],
  ['a device that came by IPv4', '192.0.2.7:5173', 'http://192.0.2.7:5173', ALLOWED],
  ['a device that came by IPv6', '[2001:db8::7]:5173', 'http://[2001:db8::7]:5173', ALLOWED],
  ['a proxy that keeps Host', 'tasks.example:443', 'https://tasks.example', ALLOWED],
  ['a proxy that replaces Host', '127.0.0.1:5173', 'https://tasks.example', ALLOWED],
  ['an allowed subdomain', 'a.tunnel.example', 'https://a.tunnel.example', ALLOWED],
  ['its sibling’s page', 'a.tunnel.example', 'https://b.tunnel.example', READ_ONLY],
  ['another site’s page', 'localhost:5173', 'https://other.example', READ_ONLY],
  ['a page on another port', '127.0.0.1:5173', 'http://127.0.0.1', READ_ONLY],
  ['a sandboxed page', 'localhost:5173', 'null', READ_ONLY],
  ['an unknown host', 'other.example:5173', 'http://other.example:5173', REFUSED],
  ['a name that starts like localhost', 'localhost.other.example', undefined, REFUSED],
  ['a name that ends like an allowed one', 'mytunnel.example', undefined, REFUSED],
])('what %s may do', async (_, Host, Origin, expected) => {
  const { url, backend } = await serve({
    seed: 0,
    allowedHosts: ['Tasks.example', '.tunnel.example'],
  })
  const headers = Origin ? { Host, Origin } : { Host }
  expect({
    read: await statusOf(`${url}/api/tasks`, 'GET', headers),
    write: await statusOf(`${url}/api/tasks`, 'POST', headers),
    live: await statusOf(`${url}/api/events`, 'GET', { ...headers, ...UPGRADE }),
    total: (await backend.list()).total,
  }).toEqual(expected)
})

test('allowing every host still refuses other origins', async () => {
  const { url } = await serve({ allowedHosts: true })
  const from = (Origin) => statusOf(`${url}/api/tasks`, 'POST', { Host: 'any.example', Origin })
  expect([await from('http://any.example'), await from('http://other.example')]).toEqual([200, 403])
})
