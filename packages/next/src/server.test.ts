import { once } from 'node:events'
import { existsSync, linkSync, mkdirSync, rmSync } from 'node:fs'
import { type IncomingMessage, request } from 'node:http'
import { dirname, join } from 'node:path'
import { json } from 'node:stream/consumers'
import { createHttpBackend } from '@state-lab/api/http'
import { START } from '@state-lab/api/protocol'
import { LIMITS, REQUEST_TOO_LARGE } from '@state-lab/domain'
import { startServer } from '@state-lab/server'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { standInApp } from '../test/stand-in-app.ts'
import { taskBackend } from './backend.ts'
import { type NextServerOptions, startNextServer } from './server.ts'
import { RENEW_AFTER_MS } from './socket.ts'

afterEach(() => vi.unstubAllEnvs())

async function serve(options: Partial<NextServerOptions> = {}) {
  const { dir = standInApp() } = options
  const defaults = { dir, dev: false, port: 0, database: ':memory:', seed: 0 }
  const server = await startNextServer({ ...defaults, ...options })
  onTestFinished(server.close)
  return server
}

const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
}

/** Unlike `fetch`, this can set Host and Origin, as a proxy or another site's page would. */
async function statusOf(url: string, method: string, headers: Record<string, string>) {
  const sent = request(url, { method, headers })
  sent.end(method === 'POST' ? '{"tasks":[{"title":"Sent"}]}' : undefined)
  const [response]: IncomingMessage[] = await Promise.race([
    once(sent, 'response'),
    once(sent, 'upgrade'),
  ])
  response?.destroy()
  return response?.statusCode
}

const ALLOWED = { read: 200, write: 200, socket: 101 }
const READ_ONLY = { read: 200, write: 403, socket: 403 }
const REFUSED = { read: 403, write: 403, socket: 403 }

test.each([
  ['its own page', 'localhost:5173', 'http://localhost:5173', ALLOWED],
  ['an allowed host', 'tasks.example', 'https://tasks.example', ALLOWED],
  ['another site’s page', 'localhost:5173', 'https://other.example', READ_ONLY],
  ['a sandboxed page', 'localhost:5173', 'null', READ_ONLY],
  ['an unknown host', 'other.example', 'http://other.example', REFUSED],
])('pages, actions and the API treat %s alike', async (_, Host, Origin, expected) => {
  const { url } = await serve({ dev: true, allowedHosts: ['tasks.example'] })
  const statuses = async (path: string, socketPath: string) => ({
    read: await statusOf(url + path, 'GET', { Host, Origin }),
    write: await statusOf(url + path, 'POST', { Host, Origin }),
    socket: await statusOf(url + socketPath, 'GET', { Host, Origin, ...UPGRADE }),
  })
  expect(await statuses('/', '/_next/hmr')).toEqual(expected)
  expect(await statuses('/api/tasks', '/api/events')).toEqual(expected)
})

test('Next is told of an origin only once it has passed the guard', async () => {
  const { url } = await serve({ dev: true, allowedHosts: ['tasks.example'] })
  async function seenByNext(method: string, path: string, headers: Record<string, string>) {
    const [response] = await once(request(url + path, { method, headers }).end(), 'response')
    return json(response)
  }
  expect(await seenByNext('POST', '/', { Origin: 'https://tasks.example' })).toMatchObject({
    'x-forwarded-host': 'tasks.example',
  })
  const lan = { Host: '192.0.2.1:3000', Origin: 'http://192.0.2.1:3000' }
  expect(await seenByNext('GET', '/_next/a.js', lan)).not.toHaveProperty('origin')
  const other = { Origin: 'https://other.example' }
  expect(await seenByNext('GET', '/_next/a.js', other)).toHaveProperty('origin', other.Origin)
})

test.each(['/', '/api/tasks'])('an offer to upgrade %s to h2c is passed over', async (path) => {
  const { url } = await serve()
  expect(await statusOf(url + path, 'GET', { Connection: 'Upgrade', Upgrade: 'h2c' })).toBe(200)
})

test('a Server Action’s body reaches Next whole, unless it would be slow to parse', async () => {
  const { url } = await serve()
  async function post(body: string | FormData) {
    const response = await fetch(url, { method: 'POST', headers: { 'Next-Action': '1' }, body })
    return response.ok ? (await response.json()).read : response.text()
  }
  function form(...fields: string[]) {
    const data = new FormData()
    fields.forEach((field, at) => data.append(String(at), field))
    return data
  }
  const nested = '['.repeat(15e6) + ']'.repeat(15e6)
  const wide = `[${'[],'.repeat(300_000)}[]]`
  expect(await post(nested)).toContain('nests at most 100 levels')
  expect(await post(form(nested))).toContain('nests at most 100 levels')
  expect(await post(`[${wide},${wide}]`)).toContain('at most 1,000,000 values')
  expect(await post(form(wide, wide))).toMatch(/at most [\d,]+ values/)
  expect(await post('x'.repeat(LIMITS.requestBytes + 1))).toBe(REQUEST_TOO_LARGE)

  const text = JSON.stringify(['['.repeat(5e6)])
  expect(await post(text)).toBe(text.length)
  expect(await post(form('a,'.repeat(2e6)))).toBeGreaterThan(4e6)
})

test.each(['public/tasks.db', '.next/static/tasks.db'])(
  'a database is refused at %s, and so is a link to one',
  async (file) => {
    const dir = standInApp()
    const served = join(dir, file)
    await expect(serve({ dir, database: served })).rejects.toThrow('Anyone could download')
    expect(existsSync(served)).toBe(false)

    const database = join(dir, 'tasks.db')
    await (await serve({ dir, database })).close()
    mkdirSync(dirname(served), { recursive: true })
    linkSync(database, served)
    await expect(serve({ dir, database })).rejects.toThrow('Anyone could download')
  },
)

test('pages, the API and the plain server share one SQLite file', async () => {
  const database = join(standInApp(), 'tasks.db')
  const next = await serve({ database, seed: 2 })
  await taskBackend().write(
    { type: 'add', tasks: [{ id: 'a', title: 'Apples' }] },
    { key: 'add', since: START },
  )
  const { tasks } = await createHttpBackend(next.url).list()
  expect(tasks).toHaveLength(3)
  await next.close()

  const plain = await startServer({ port: 0, database })
  onTestFinished(plain.close)
  expect((await createHttpBackend(plain.url).list()).tasks).toEqual(tasks)
})

test.each([
  [
    'is renewed once its cookies are old',
    true,
    () => vi.setSystemTime(Date.now() + RENEW_AFTER_MS + 1),
  ],
  [
    'is dropped once its session has ended',
    false,
    () => (globalThis.taskService.fetch = async () => new Response(null, { status: 401 })),
  ],
])('a socket %s, before it hears of another task', async (_, renewed, change) => {
  onTestFinished(() => void vi.useRealTimers())
  const [onNews, onClose] = [vi.fn(), vi.fn()]
  onTestFinished(createHttpBackend((await serve()).url).listen(START, { onNews, onClose }))
  await vi.waitFor(() => expect(onNews).toHaveBeenCalled(), 30_000)

  change()
  await taskBackend().write({ type: 'add', tasks: [{ title: 'Apples' }] }, { key: 'add' })
  await vi.waitFor(() => expect(onClose).toHaveBeenCalledWith(renewed), 30_000)
  expect(onNews).toHaveBeenCalledOnce()
})

test('with TASKS_API, pages, the API and its socket use that server, and no database is made', async () => {
  const elsewhere = await startServer({ port: 0, database: ':memory:', seed: 4 })
  onTestFinished(elsewhere.close)
  vi.stubEnv('TASKS_API', elsewhere.url)
  const database = join(standInApp(), 'tasks.db')
  const api = createHttpBackend((await serve({ database })).url)
  expect((await taskBackend().list()).tasks).toHaveLength(4)
  expect(existsSync(database)).toBe(false)

  const totals: number[] = []
  onTestFinished(api.listen(START, { onNews: ({ total }) => totals.push(total), onClose() {} }))
  await expect.poll(() => totals, { timeout: 30_000 }).toEqual([4])
  const add = () => api.write({ type: 'add', tasks: [{ title: 'Apples' }] }, { key: 'once' })
  await add()
  expect(await add()).toMatchObject({ total: 5 })
  await expect.poll(() => totals, { timeout: 30_000 }).toEqual([4, 5])

  await elsewhere.close()
  await expect(api.list()).rejects.toThrow('TASKS_API could not be reached')
})

test('it says why it cannot start, and leaves no database', async () => {
  const dir = standInApp()
  const database = join(dir, 'tasks.db')
  const port = Number(new URL((await serve()).url).port)
  await expect(serve({ dir, database, port })).rejects.toThrow(`Port ${port} is already in use`)
  vi.stubEnv('TASKS_API', 'nowhere')
  await expect(serve({ dir, database })).rejects.toThrow('TASKS_API must be an http')
  rmSync(join(dir, '.next'), { recursive: true })
  await expect(serve({ dir, database })).rejects.toThrow('Build the app first')
  expect(existsSync(database)).toBe(false)
})
