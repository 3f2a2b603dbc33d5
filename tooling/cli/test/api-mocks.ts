// APIs that answer as their frameworks' docs say. Each has 150 tasks, and takes titles of up to 20 characters.
import { once } from 'node:events'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { onTestFinished } from 'vitest'

const DEFAULTS = { description: '', completed: false, priority: 'normal', assignee: null }

function table(stamp, idOf = (number) => number) {
  const rows = []
  let count = 0
  function add(fields) {
    rows.push({ ...DEFAULTS, ...stamp, ...fields, id: idOf(++count) })
    return rows.at(-1)
  }
  while (count < 150) add({ title: `Task ${count + 1}` })
  const find = (id) => rows.find((row) => String(row.id) === id)
  return { rows, add, find, remove: (row) => rows.splice(rows.indexOf(row), 1) }
}

/** The routes that Rails, Laravel and json-server share. */
function resource({ rows, add, find, remove }, { list, one, fieldsOf, refusal }) {
  async function save(c, apply, status) {
    const fields = fieldsOf(await c.req.json())
    if (refusal && fields.title?.length > 20) return c.json(refusal, 422)
    return c.json(one(apply(fields)), status)
  }
  return new Hono()
    .get('/tasks', (c) => c.json(list(rows, c.req)))
    .post('/tasks', (c) => save(c, add, 201))
    .all('/tasks/:id', (c) => {
      const row = find(c.req.param('id'))
      if (!row) return c.json({}, 404)
      if (c.req.method === 'PATCH') return save(c, (fields) => Object.assign(row, fields), 200)
      if (c.req.method === 'GET') return c.json(one(row))
      remove(row)
      return c.body(null, 204)
    })
}

const same = (value) => value

export const rails = () =>
  resource(table({ created_at: '2026-03-01T12:00:00.000Z' }), {
    list: same,
    one: same,
    fieldsOf: ({ task }) => task,
    refusal: { title: ['is too long (maximum is 20 characters)'] },
  })

export const laravel = () =>
  resource(table({ created_at: '2026-03-01T12:00:00.000000Z' }), {
    list(rows, request) {
      const page = Number(request.query('page') ?? 1)
      const next = page * 15 < rows.length ? new URL(`?page=${page + 1}`, request.url) : null
      return { data: rows.slice(page * 15 - 15, page * 15), links: { next }, meta: {} }
    },
    one: (data) => ({ data }),
    fieldsOf: same,
    refusal: { message: 'Invalid.', errors: { title: ['No more than 20 characters.'] } },
  })

export const jsonServer = () =>
  resource(
    table({ createdAt: '2026-03-01T12:00:00.000Z' }, (number) => `a${1000 + number}`),
    {
      list: same,
      one: same,
      fieldsOf: same,
    },
  )

/** With db-max-rows at 100. */
export function postgrest() {
  const { rows, add, find, remove } = table({ created_at: '2026-03-01T12:00:00.123456+00:00' })
  return new Hono().all('/tasks', async (c) => {
    const { method } = c.req
    const { id, offset = 0 } = c.req.query()
    const fields = ['POST', 'PATCH'].includes(method) && (await c.req.json())
    if (fields.title?.length > 20) {
      return c.json(
        { code: '22001', message: 'value too long for type character varying(20)' },
        400,
      )
    }
    let found = id ? [find(id.replace('eq.', '')) ?? []].flat() : rows.slice(offset).slice(0, 100)
    if (method === 'POST') found = [add(fields)]
    if (method === 'PATCH') for (const row of found) Object.assign(row, fields)
    if (method === 'DELETE') found.forEach(remove)
    if (method !== 'GET' && c.req.header('Prefer') !== 'return=representation')
      return c.body(null, 204)
    return c.json(found, method === 'POST' ? 201 : 200)
  })
}

export async function startMock(app) {
  const server = serve({
    fetch: app.fetch,
    hostname: '127.0.0.1',
    port: 0,
    overrideGlobalObjects: false,
  })
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}
