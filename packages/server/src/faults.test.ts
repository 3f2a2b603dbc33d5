import { request } from 'node:http'
import { addition, edit, LIMITS, removal } from '@state-lab/domain'
import { sampleTasks } from '@state-lab/domain/samples'
import { expect, test } from 'vitest'
import { listen, openPage, serve, serveInProcess, tempDatabase, write } from '../test/support.ts'

test('a write repeated after a lost reply is applied once, even across a restart', async () => {
  const database = tempDatabase()
  const tasks = [{ title: 'Once' }]
  const before = await serve({ database, seed: 0 })
  const headers = { 'Idempotency-Key': 'key' }
  await new Promise((resolve) => {
    const sent = request(`${before.url}/api/tasks`, { method: 'POST', headers })
    sent.on('socket', (socket) => socket.prependOnceListener('data', () => socket.destroy()))
    sent.on('error', resolve).on('close', resolve).end(JSON.stringify({ tasks }))
  })
  const list = await before.backend.list()
  expect(list.tasks).toMatchObject(tasks)
  const repeat = ({ backend }) => write(backend, { type: 'add', tasks }, undefined, 'key')

  expect((await repeat(before)).tasks).toEqual(list.tasks)
  await before.close()
  expect((await repeat(await serve({ database }))).tasks).toEqual(list.tasks)
})

test('an idle connection is kept for longer than a write may take', async () => {
  const { url } = await serve()
  const { headers } = await fetch(`${url}/api/tasks`)
  expect(headers.get('Keep-Alive')).toBe('timeout=180')
})

test('two processes started together on a new file seed it once and see each other', async () => {
  const env = { TASKS_DB: tempDatabase() }
  const servers = await Promise.all([serveInProcess(env), serveInProcess(env)])
  const pages = await Promise.all(servers.map(({ backend }) => openPage(backend)))
  const [left, right] = pages
  for (const page of pages) expect(page.tasks()).toEqual(sampleTasks(3))

  const [shared, doomed] = left.tasks()
  await Promise.all([
    left.api.send(edit([shared], { title: 'From the left' })),
    right.api.send(edit([shared], { priority: 'low' })),
    ...pages.flatMap(({ api }) =>
      Array.from({ length: 20 }, () => api.send(addition([api.newTask('New')]))),
    ),
  ])
  // The last word from each side can reach the other only as a push.
  await left.api.send(removal([doomed]))
  await expect.poll(() => right.tasks()).toHaveLength(42)
  await right.api.send(edit([shared], { completed: true }))
  await expect.poll(left.tasks).toEqual(right.tasks())
  expect(left.tasks()[0]).toMatchObject({ title: 'From the left', priority: 'low' })
})

test('50 clients writing at once end equal to the server', async () => {
  const { backend } = await serve({ database: tempDatabase() })
  const pages = await Promise.all(Array.from({ length: 50 }, () => openPage(backend)))

  await Promise.all(
    pages.map(async ({ api, tasks }, index) => {
      const [kept, dropped] = [api.newTask(`Kept ${index}`), api.newTask('Dropped')]
      await api.send(addition([kept, dropped]))
      await api.send(edit([tasks()[0], kept], { assignee: `Client ${index}` }))
      await api.send(removal([dropped]))
    }),
  )

  const { tasks } = await backend.list()
  expect(tasks.slice(3).map(({ title, assignee }) => `${title}, ${assignee}`)).toEqual(
    expect.arrayContaining(pages.map((_, index) => `Kept ${index}, Client ${index}`)),
  )
  expect(tasks).toHaveLength(53)
  for (const page of pages) await expect.poll(page.tasks).toEqual(tasks)
})

test('a page catches up with what changed while its server was down', async () => {
  const database = tempDatabase()
  const { url, backend, close } = await serve({ database })
  const page = await openPage(backend)
  const stream = listen(backend)
  await expect.poll(() => stream.heard).toHaveLength(1)
  await close()
  await expect.poll(() => stream.closed).toBe(true)

  await write((await serve({ database })).backend, { type: 'remove', ids: ['sample-3'] })
  await serve({ database, port: Number(new URL(url).port) })
  await expect.poll(page.tasks).toEqual(sampleTasks(2))
})

test('50,000 tasks can be loaded, marked, cleared and restored', async () => {
  const { backend } = await serve({ database: tempDatabase(), seed: LIMITS.tasks })
  const { api, tasks } = await openPage(backend)
  // As text, because a deep comparison of this many objects is slow.
  const same = (a, b) => JSON.stringify(a, Object.keys(b[0])) === JSON.stringify(b)
  const samples = sampleTasks(LIMITS.tasks)
  const marked = samples.map((task) => ({ ...task, completed: true }))
  expect(same(tasks(), samples)).toBe(true)

  await api.send(edit(tasks(), { completed: true }))
  expect(same(tasks(), marked)).toBe(true)

  await api.send(removal(marked))
  expect(tasks()).toHaveLength(0)
  expect((await backend.list()).tasks).toHaveLength(0)

  await api.send(addition(marked))
  expect(same(tasks(), marked)).toBe(true)
  expect(same((await backend.list()).tasks, marked)).toBe(true)
})
