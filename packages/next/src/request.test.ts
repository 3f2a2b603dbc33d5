import { SIGNED_OUT, START } from '@state-lab/api/protocol'
import { DEFAULT_FILTERS, LIMITS, TOO_MANY_TASKS } from '@state-lab/domain'
import { openService } from '@state-lab/server/parts'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readTasks, readVisit, writeTasks } from './request.ts'
import { GET } from './route.ts'
import { currentUser } from './user.ts'

const jar = vi.hoisted(() => new Map<string, { value: string }>())
vi.mock('next/headers', () => ({ cookies: async () => jar }))
vi.mock('next/server', () => ({ connection: async () => {} }))
vi.mock('./user.ts', () => ({ currentUser: vi.fn(async () => ({ id: 'someone' })) }))

function openTasks(seed = 0) {
  const service = openService({ database: ':memory:', seed, allowedHosts: [] })
  globalThis.taskService = service
  onTestFinished(() => {
    globalThis.taskService = undefined
    service.close()
  })
  return service.backend
}

/** Calls it as a request to a Server Action can: with anything. */
const send = async (write: unknown, options: unknown = { key: 'key', since: START }) =>
  Reflect.apply(writeTasks, undefined, [write, options])

const add = (title: unknown) => ({ type: 'add', tasks: [{ title }] })

test('a visit has the request’s filters and view, or the defaults', async () => {
  jar.set('tasks-view', { value: 'summary' })
  expect(await readVisit(Promise.resolve({ search: ['a&b', 'c'], status: 'active' }))).toEqual({
    filters: { ...DEFAULT_FILTERS, search: 'a&b', status: 'active' },
    view: 'summary',
  })
  jar.set('tasks-view', { value: "'</script>" })
  expect(await readVisit(Promise.resolve({ sort: 'soon', status: undefined }))).toEqual({
    filters: DEFAULT_FILTERS,
    view: 'list',
  })
})

test('a list that cannot be read is a value with the reason', async () => {
  expect(await readTasks()).toEqual({
    status: 'failed',
    reason: expect.stringContaining('The task server is not running'),
  })
})

test('someone who is signed out can neither read nor write', async () => {
  const backend = openTasks()
  vi.mocked(currentUser).mockResolvedValue(undefined)
  onTestFinished(() => void vi.mocked(currentUser).mockReset())

  await expect(readTasks()).rejects.toMatchObject({ digest: expect.stringContaining('/login') })
  await expect(send(add('Apples'))).rejects.toThrow(SIGNED_OUT)
  const params = Promise.resolve({ path: ['tasks'] })
  expect((await GET(new Request('http://localhost/api/tasks'), { params })).status).toBe(401)
  expect((await backend.list()).tasks).toEqual([])
})

test('a write that is sent twice applies once', async () => {
  openTasks()
  await send(add('Apples'))
  await send(add('Apples'))
  expect(await readTasks()).toMatchObject({ list: { tasks: [{ title: 'Apples' }] } })
})

test.each([
  ['no change', null, undefined, /no such change/],
  ['an unknown change', { type: 'toString' }, undefined, /no such change/],
  ['no key', add('Apples'), null, /needs a key/],
  ['a long key', add('Apples'), { key: 'k'.repeat(256), since: START }, /255/],
  ['a title that is no text', add(7), undefined, /title/],
  ['a long title', add('a'.repeat(LIMITS.title + 1)), undefined, /at most 500/],
  ['ids that are no list', { type: 'remove', ids: 'all' }, undefined, /ids/],
])('a write with %s is refused, and says why', async (_, write, options, reason) => {
  const backend = openTasks()
  await expect(send(write, options)).rejects.toThrow(reason)
  expect((await backend.list()).tasks).toEqual([])
})

test('a write cannot take the list over its limit', async () => {
  openTasks(1)
  const tasks = Array.from({ length: LIMITS.tasks }, () => ({ title: 'a' }))
  await expect(send({ type: 'add', tasks })).rejects.toThrow(TOO_MANY_TASKS)
})
