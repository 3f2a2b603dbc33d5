import { START } from '@state-lab/api/protocol'
import { trouble } from '@state-lab/api/trouble'
import { expect, test, vi } from 'vitest'
import { connect, numbered, recordsOf, refuse, warning } from '../test/fake-api.ts'

const wait = (ms) => vi.advanceTimersByTimeAsync(ms)

test('a list that was asked for before some writes neither delays nor reverts them', async () => {
  const page = await connect(recordsOf('A', 'B')).load()
  const [a, b] = page.tasks()
  const release = page.holdReply('GET')
  const loading = page.backend().list()
  await wait(10)
  await page.edit([a], { completed: true })
  await page.remove([b])
  await page.add([page.newTask('C')])
  release()
  expect((await loading).tasks).toMatchObject([{ completed: true }, { title: 'C' }])
  expect([page.titles(), warning()]).toEqual([['✓ A', 'C'], undefined])
})

test('a list that has a new task before its reply has come does not show it twice', async () => {
  const page = await connect([]).load()
  const task = page.newTask('A')
  const release = page.holdReply('POST')
  const adding = page.backend().write({ type: 'add', tasks: [task] }, { key: 'k', since: START })
  await wait(1500)
  expect([page.log, page.tasks()]).toEqual([['GET /tasks', 'POST /tasks', 'GET /tasks'], []])
  release()
  await adding
  expect((await page.load()).tasks()).toEqual([task])
})

test('a failed read does not fail a write, whose reply is not taken for the whole list', async () => {
  const page = connect(recordsOf('A'))
  page.always('GET', refuse(500))
  await expect(page.load()).rejects.toThrow('500')
  page.log.length = 0
  expect(await page.add([page.newTask('B')])).toMatchObject({
    full: false,
    tasks: [{ title: 'B' }],
  })
  expect(page.log).toEqual(['POST /tasks'])
  page.recover()
  expect((await page.load()).titles()).toEqual(['B', 'A'])
})

test('a poll brings other people’s changes, and leaves unchanged tasks alone', async () => {
  const records = recordsOf('A', 'B', 'C')
  const page = await connect(records).load()
  const [first] = page.tasks()
  records.splice(1, 2, { id: 3, title: 'C', done: true }, { id: 4, title: 'D', done: false })
  await wait(1500)
  expect(page.titles()).toEqual(['A', '✓ C', 'D'])
  expect(page.tasks()[0]).toBe(first)
})

test('a failed poll drops the connection, and polling goes on once it is back', async () => {
  const records = recordsOf('A')
  const page = await connect(records).load()
  page.always('GET', () => Promise.reject(new TypeError('fetch failed')))
  await wait(4000)
  expect(page.drops).toBe(1)
  page.recover()
  records[0].title = 'B'
  await wait(2000)
  expect(page.titles()).toEqual(['B'])
})

test('an idle tab with 1,000 tasks in pages of ten asks less than once a second', async () => {
  const page = await connect(numbered(1000)).load()
  page.log.length = 0
  await wait(600_000)
  expect(page.log.length).toBeGreaterThan(100)
  expect(page.log.length).toBeLessThan(600)
})

test('polls slow down while nothing changes, and speed up when something does', async () => {
  const records = recordsOf('A')
  await connect(records).load()
  async function nextWait() {
    const start = Date.now()
    await vi.advanceTimersToNextTimerAsync()
    return Date.now() - start
  }
  expect([await nextWait(), await nextWait()]).toEqual([1000, 1500])
  records[0].title = 'B'
  expect([await nextWait(), await nextWait()]).toEqual([2250, 1000])
})

test.each([
  ['seconds', () => '120'],
  ['a date', () => new Date(Date.now() + 121_000).toUTCString()],
])('a poll waits for Retry-After, given as %s', async (_, after) => {
  const page = await connect(recordsOf('A')).load()
  page.next('GET', () => refuse(429, { 'Retry-After': after() })())
  await wait(119_000)
  expect([page.log.length, trouble.get().connection?.title]).toEqual([2, 'Waiting'])
  await wait(5000)
  expect(trouble.get().connection).toBeUndefined()
})

test('a 401 is its own state, until a poll gets through', async () => {
  const signIn = vi.fn()
  const page = await connect(recordsOf('A'), { signIn }).load()
  page.next('GET', refuse(401))
  await wait(1100)
  expect(trouble.get().connection).toMatchObject({ title: 'Signed out', action: { run: signIn } })
  await wait(5000)
  expect(trouble.get().connection).toBeUndefined()
})

test('requests that meet a 401 share one refresh, and are sent again', async () => {
  let token = 'old'
  const refreshToken = vi.fn(
    () => new Promise((done) => setTimeout(() => done((token = 'new')), 50)),
  )
  const headers = async () => ({ Authorization: token })
  const page = await connect(recordsOf('A', 'B', 'C'), { headers, refreshToken }).load()
  page.always('PATCH', (handle, { request }) =>
    request.headers.get('Authorization') === 'new' ? handle() : refuse(401)(),
  )
  await page.edit(page.tasks(), { completed: true })
  expect(page.titles()).toEqual(['✓ A', '✓ B', '✓ C'])
  expect(refreshToken).toHaveBeenCalledTimes(1)
})

test.each([() => Promise.resolve(), () => Promise.reject(new Error())])(
  'a refresh that does not help ends as signed out',
  async (refresh) => {
    const refreshToken = vi.fn(refresh)
    const page = connect([], { refreshToken })
    page.always('GET', refuse(401))
    await expect(page.load()).rejects.toThrow('not signed in')
    expect(refreshToken).toHaveBeenCalledTimes(1)
  },
)

test('ids mean the same after a reload, so a stored write reaches its task', async () => {
  const records = recordsOf('A', 'B')
  const page = await connect(records).load()
  const [, b] = page.tasks()
  await page.remove([b])
  await page.add([b, page.newTask('C')])
  const [{ home }, tasks] = [page.backend(), page.tasks()]
  await page.reload().edit(tasks, { completed: true })
  expect(records.map(({ done }) => done)).toEqual([true, true, true])
  await page.reload().load()
  expect(page.tasks().map(({ id }) => id)).toEqual(tasks.map(({ id }) => id))
  expect([home, page.backend().home]).toEqual([expect.any(String), home])
})

test('each user has a place of their own for unsaved changes', () => {
  const homeOf = (user) => connect([], { user: () => user }).backend().home
  expect(homeOf('1')).not.toBe(homeOf('2'))
})

test('a write’s reply has its task, even if a poll has brought the change already', async () => {
  const page = await connect(recordsOf('A')).load()
  expect((await page.edit(page.tasks(), { completed: false })).tasks).toEqual(page.tasks())
})

test.each([0, '007', '__proto__', 'constructor', '+a/b c?#%é'])('the id %s works', async (id) => {
  const records = [{ id, title: 'A', done: false }]
  const page = await connect(records).load()
  expect(page.tasks()[0].id in {}).toBe(false)
  await page.edit(page.tasks(), { title: 'B' })
  expect(records).toEqual([{ id, title: 'B', done: false }])
})

test.each([
  ['', /VITE_API_URL is not set/],
  ['localhost:3001', /VITE_API_URL is “localhost:3001”.*http:\/\//],
  ['http://api.test?key=1', /has no \?/],
])('the address “%s” is refused, and nothing is sent', async (address, message) => {
  const page = connect([], { address })
  await expect(page.load()).rejects.toThrow(message)
  expect(page.log).toEqual([])
})
