import { trouble } from '@state-lab/api/trouble'
import { expect, test, vi } from 'vitest'
import { connect, DATED, numbered, recordsOf, refuse, warning } from '../test/fake-api.ts'

const titlesOf = (records) => records.map(({ title }) => title)

test('links are followed on the API’s own origin', async () => {
  const page = await connect(numbered(25)).load()
  expect(page.tasks()).toHaveLength(25)
  expect(page.log).toEqual(['GET /tasks', 'GET /tasks?page=2', 'GET /tasks?page=3'])
})

test.each([
  ['an offset, cut at 1,000', { offset: 'n' }, 1500, (n) => [n, n + 1000]],
  ['numbers, in pages of 40', { number: 'n', first: 1 }, 80, (n) => [n * 40 - 40, n * 40]],
  ['numbers from 0', { number: 'n', first: 0 }, 25, (n) => [n * 10, n * 10 + 10]],
])('a list that is paged by %s is read whole', async (_, pages, count, range) => {
  const records = numbered(count)
  const page = connect(records, { list: { pages } })
  page.always('GET', (_, { url }) =>
    Response.json(records.slice(...range(Number(url.searchParams.get('n'))))),
  )
  expect((await page.load()).titles()).toEqual(titlesOf(records))
})

test('numbered pages may end with a 404', async () => {
  const list = { at: 'results', pages: { number: 'page', first: 1 } }
  expect((await connect(numbered(20), { list }).load()).tasks()).toHaveLength(20)
})

test('a function can describe other pages', async () => {
  const pages = ({ next }) => next && `?page=${next.at(-1)}`
  expect(
    (await connect(numbered(25), { list: { at: 'results', pages } }).load()).tasks(),
  ).toHaveLength(25)
})

test('a parameter that the API ignores is an error', async () => {
  const page = connect(numbered(25), { list: { at: 'results', pages: { offset: 'skip' } } })
  await expect(page.load()).rejects.toThrow(/repeated a page.*skip=10.*“list”/)
})

test('the list is where the settings say, whatever else the reply has', async () => {
  const page = connect([], { list: { at: 'tasks', pages: 'none' } })
  page.next('GET', () => Response.json({ tasks: recordsOf('A'), data: { users: recordsOf('U') } }))
  expect((await page.load()).titles()).toEqual(['A'])
})

const json = (body) => () => Response.json(body)

test.each([
  ['no answer', () => Promise.reject(new TypeError('fetch failed')), /reached.*VITE_API_URL.*CORS/],
  ['a web page', () => new Response('<!doctype html>'), /not JSON.*doctype.*VITE_API_URL/],
  ['cut-off JSON', () => new Response('{"results":[{"id":1,"ti'), /cut off/],
  ['404', refuse(404), /404.*“paths”/],
  ['401', refuse(401), /not signed in.*“headers”/],
  ['500', () => Response.json({ error: 'Disk full' }, { status: 500 }), /^Disk full\.$/],
  ['a bare array', json([]), /bare array.*list: { pages: 'none' }/],
  ['another envelope', json({ tasks: [], data: { users: [] } }), /“results” is missing.*“list”/],
  ['no word of a next page', json({ results: [] }), /“next” is missing/],
  ['a number for a link', json({ results: [], next: 2 }), /“next” is 2/],
  ['one id twice', json({ results: [...recordsOf('A'), ...recordsOf('B')] }), /two tasks.*id 1/],
  ...['', '.', '..'].map((id) => [`the id “${id}”`, json({ results: [{ id }] }), /part of a URL/]),
])('%s in place of the list is explained, and Retry works', async (_, respond, message) => {
  const page = connect(recordsOf('A'), { address: 'http://api.test/' })
  page.always('GET /tasks', respond)
  await expect(page.load()).rejects.toThrow(message)
  page.recover()
  expect((await page.load()).titles()).toEqual(['A'])
})

test('a 502 costs only its own page', async () => {
  const page = connect(numbered(25))
  page.next('GET /tasks?page=2', refuse(502))
  expect((await page.load()).tasks()).toHaveLength(25)
  expect(page.log.map((line) => line.at(-1))).toEqual(['s', '2', '2', '3'])
})

test.each([25, 11])('a delete between two pages of %i tasks hides no other task', async (count) => {
  const records = numbered(count)
  const page = await connect(records).load()
  page.next('GET /tasks?page=2', (handle) => records.shift() && handle())
  expect((await page.load()).titles()).toEqual(expect.arrayContaining(titlesOf(records)))
  expect((await page.load()).titles()).toEqual(titlesOf(records))
  expect(warning()).toBeUndefined()
})

test('a task that the first read missed comes with the first poll', async () => {
  const records = numbered(25)
  const page = connect(records)
  page.next('GET /tasks?page=2', (handle) => records.shift() && handle())
  await page.load()
  await vi.advanceTimersByTimeAsync(1100)
  await vi.waitFor(() => expect(new Set(page.titles())).toEqual(new Set(titlesOf(records))))
})

test('a task stays until the API confirms that it is gone', async () => {
  const records = recordsOf('A')
  const page = await connect(records).load()
  records.pop()
  page.next('GET /tasks/1', refuse(500))
  expect((await page.load()).titles()).toEqual(['A'])
  expect((await page.load()).titles()).toEqual([])
})

test('a task that the list keeps leaving out stays, and is named', async () => {
  const page = await connect(numbered(10), { list: { at: 'results', pages: 'none' } }).load()
  await page.add([page.newTask('Eleventh')])
  await page.load()
  expect((await page.load()).titles()).toContain('Eleventh')
  expect(warning()).toBe('The server has “Eleventh”, but leaves it out of its list.')
})

test('a cached list does not undo a write', async () => {
  const page = await connect(recordsOf('A', 'B')).load()
  const [a, b] = page.tasks()
  await page.edit([a], { title: 'C' })
  await page.remove([b])
  page.always('GET /tasks', (handle, { url }) =>
    url.pathname === '/tasks'
      ? Response.json({ results: recordsOf('A', 'B'), next: null })
      : handle(),
  )
  await page.load()
  expect([(await page.load()).titles(), warning()]).toEqual([['C'], undefined])
})

test('records are sorted by their dates, and then by id', async () => {
  const records = numbered(12).map((record) => ({ ...record, at: record.id === 12 ? 1 : 2 }))
  const page = await connect(records.toReversed(), DATED).load()
  expect(page.titles()).toEqual(['Task 12', ...titlesOf(records.slice(0, 11))])
})

test('records with no date stay in the API’s order', async () => {
  const records = numbered(12).toReversed()
  expect((await connect(records).load()).titles()).toEqual(titlesOf(records))
})

test('outside development, advice goes to the console alone', async () => {
  vi.stubEnv('DEV', false)
  const page = connect([])
  page.next('GET', refuse(403))
  await expect(page.load()).rejects.toThrow(/^The server answered with status 403\.$/)
  expect(page.logged.mock.lastCall[0]).toContain('src/rest/config.ts')
})

test('a list that stops fitting says why it is out of date', async () => {
  const records = recordsOf('A')
  const page = await connect(records).load()
  records[0].done = 'yes'
  await expect(page.load()).rejects.toThrow('“done” is "yes"')
  expect(trouble.get().connection).toMatchObject({ title: 'Not up to date' })
})
