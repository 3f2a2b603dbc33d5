// An API to try the app on, which keeps its tasks in db.json. Delete both once you have your own.
import { readFileSync, writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { cors } from 'hono/cors'

const PAGE_SIZE = 100
const { values: flags } = parseArgs({
  options: {
    port: { type: 'string', default: '{{port}}' },
    delay: { type: 'string', default: '0' },
  },
})

// Ids only go up, so a new task never gets the id of a deleted one.
const db: { lastId: number; tasks: { id: number }[] } = JSON.parse(readFileSync('db.json', 'utf8'))

const app = new Hono()
  .use(
    cors({
      origin: (origin) => (/^http:\/\/(localhost|127\.0\.0\.1):\d+$/.test(origin) ? origin : null),
    }),
  )
  .use(async (c, next) => {
    await setTimeout(Number(flags.delay))
    await next()
    if (c.req.method !== 'GET') writeFileSync('db.json', `${JSON.stringify(db, null, 2)}\n`)
  })
  .get('/tasks/', (c) => {
    const rest = db.tasks.filter(({ id }) => id > Number(c.req.query('after') ?? 0))
    const results = rest.slice(0, PAGE_SIZE)
    const next = rest.length > PAGE_SIZE ? `/tasks/?after=${results.at(-1)?.id}` : null
    return c.json({ results, next })
  })
  .post('/tasks/', async (c) => {
    const task = { ...(await c.req.json()), id: ++db.lastId }
    db.tasks.push(task)
    return c.json(task, 201)
  })
  .on(['GET', 'PATCH', 'DELETE'], '/tasks/:id/', async (c) => {
    const task = db.tasks.find(({ id }) => String(id) === c.req.param('id'))
    if (!task) return c.json({ detail: 'There is no such task.' }, 404)
    if (c.req.method === 'PATCH') Object.assign(task, await c.req.json(), { id: task.id })
    if (c.req.method !== 'DELETE') return c.json(task)
    db.tasks = db.tasks.filter((other) => other !== task)
    return c.body(null, 204)
  })

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(flags.port) }, ({ port }) =>
  console.log(`The sample API is at http://localhost:${port}/tasks/`),
)
