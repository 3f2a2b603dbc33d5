import { START } from '@state-lab/api/protocol'
import { trouble } from '@state-lab/api/trouble'
import { byCreation, randomId, TASK_DEFAULTS } from '@state-lab/domain'
import * as v from 'valibot'
import { onTestFinished, vi } from 'vitest'
import { createRestBackend } from '../src/backend.ts'

// These tests are of the backend's logic, so they keep their own settings when you edit yours.
export const SETTINGS = {
  paths: { list: '/tasks', create: '/tasks', one: (id) => `/tasks/${id}` },
  list: { at: 'results', pages: { next: 'next' } },
  reusesIds: false,
  updateMethod: 'PATCH',
  pollMs: 1000,
  user: () => '',
  idField: 'id',
  fields: {
    title: { name: 'title', read: v.string() },
    description: 'absent',
    completed: { name: 'done', read: v.boolean() },
    createdAt: 'absent',
  },
}

export const DATED = { fields: { ...SETTINGS.fields, createdAt: { name: 'at', read: v.number() } } }

export const recordsOf = (...titles) =>
  titles.map((title, at) => ({ id: at + 1, title, done: false }))
export const numbered = (count) =>
  recordsOf(...Array.from({ length: count }, (_, at) => `Task ${at + 1}`))
export const refuse = (status, headers) => () => new Response('', { status, headers })
export const warning = () => trouble.get().warning

/** An API in memory, with pages of ten whose links name another host. */
function serve(records) {
  let lastId = 1000
  return (method, { pathname, searchParams }, body) => {
    if (method === 'POST') {
      records.push({ ...body, id: ++lastId })
      return Response.json(records.at(-1), { status: 201 })
    }
    if (pathname === '/tasks') {
      const page = Number(searchParams.get('page') ?? 1)
      const results = records.slice(page * 10 - 10, page * 10)
      const next = page * 10 < records.length ? `http://inner.test/tasks?page=${page + 1}` : null
      return results.length > 0 || page === 1 ? Response.json({ results, next }) : refuse(404)()
    }
    const index = records.findIndex(({ id }) => pathname === `/tasks/${encodeURIComponent(id)}`)
    if (index < 0) return refuse(404)()
    if (method === 'PUT') records[index] = body
    if (method !== 'DELETE') return Response.json(Object.assign(records[index], body))
    records.splice(index, 1)
    return new Response(null, { status: 204 })
  }
}

/** Runs the fake clock until this settles. */
async function settled(promise) {
  let done = false
  void Promise.allSettled([promise]).then(() => (done = true))
  while (!done) await vi.advanceTimersByTimeAsync(10)
  return promise
}

/** A page on that API. `tasks()` is what a store would hold. */
export function connect(records, { address = 'http://api.test', ...settings } = {}) {
  vi.useFakeTimers()
  const logged = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const [log, faults, answer] = [[], [], serve(records)]
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => (storage[key] = value),
    removeItem: (key) => delete storage[key],
  })
  vi.stubGlobal('localStorage', storage)
  vi.stubGlobal('fetch', async (request) => {
    const [url, text] = [new URL(request.url), await request.text()]
    const line = `${request.method} ${request.url.replace('http://api.test', '')}`
    log.push(line)
    const handle = () => answer(request.method, url, text ? JSON.parse(text) : undefined)
    const fault = faults.find(({ start }) => line.startsWith(start))
    if (fault && !fault.lasts) faults.splice(faults.indexOf(fault), 1)
    return fault ? fault.respond(handle, { request, url, text }) : handle()
  })

  let backend, since, held, stop, reconnect
  function hear(news) {
    if (!news.full && since === START) return news
    if (news.full) held.clear()
    for (const task of news.tasks) held.set(task.id, task)
    for (const id of news.removed) held.delete(id)
    since = news
    return news
  }
  function onClose() {
    page.drops++
    reconnect = setTimeout(listen, 200)
  }
  function listen() {
    clearTimeout(reconnect)
    stop?.()
    stop = backend.listen(since, { onNews: hear, onClose })
  }
  const write = (change, key = randomId()) =>
    settled(backend.write(change, { key, since }).then(hear))
  const idsOf = (tasks) => tasks.map(({ id }) => id)

  const page = {
    log,
    logged,
    drops: 0,
    backend: () => backend,
    tasks: () => [...held.values()].sort(byCreation),
    titles: () => page.tasks().map(({ title, completed }) => (completed ? `✓ ${title}` : title)),
    newTask: (title) => ({ ...TASK_DEFAULTS, id: randomId(), title, createdAt: Date.now() }),
    add: (tasks, key) => write({ type: 'add', tasks }, key),
    edit: (tasks, patch, key) => write({ type: 'update', ids: idsOf(tasks), patch }, key),
    remove: (tasks) => write({ type: 'remove', ids: idsOf(tasks) }),
    /** Decides the answer to the next request that starts so. `handle` lets the API act on it. */
    next: (start, respond) => faults.push({ start, respond }),
    always: (start, respond) => faults.push({ start, respond, lasts: true }),
    recover: () => faults.splice(0),
    /** The API acts on the next such request at once, and its answer waits for the returned call. */
    holdReply(start) {
      const { promise, resolve } = Promise.withResolvers()
      page.next(start, (handle) => Promise.all([handle(), promise]).then(([reply]) => reply))
      return resolve
    },
    loseReply: (start) =>
      page.next(start, (handle) => handle() && Promise.reject(new TypeError('fetch failed'))),
    async load() {
      hear(await settled(backend.list()))
      listen()
      return page
    },
    /** Starts afresh, but for what is in storage. */
    reload() {
      stop?.()
      backend = createRestBackend(address, { ...SETTINGS, ...settings })
      since = START
      held = new Map()
      return page
    },
  }
  onTestFinished(() => {
    stop?.()
    vi.useRealTimers()
    vi.unstubAllGlobals()
    vi.unstubAllEnvs()
    logged.mockRestore()
    trouble.set('connection', undefined)
    trouble.set('warning', undefined)
  })
  return page.reload()
}
