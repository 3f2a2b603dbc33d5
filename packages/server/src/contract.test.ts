import { createMemoryBackend } from '@state-lab/api/memory'
import { TASK_GONE } from '@state-lab/api/protocol'
import { LIMITS, TASK_DEFAULTS, TOO_MANY_TASKS, TOO_MUCH_TEXT } from '@state-lab/domain'
import { sampleTasks } from '@state-lab/domain/samples'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen, serve, write } from '../test/support.ts'

const backends = {
  HTTP: async (seed) => (await serve({ seed })).backend,
  'in-page': async (seed) => createMemoryBackend({ tasks: sampleTasks(seed) }),
}

const add = (...tasks) => ({ type: 'add', tasks })
const update = (ids, patch) => ({ type: 'update', ids, patch })
const remove = (...ids) => ({ type: 'remove', ids })
const [first, second, third] = sampleTasks(3)

describe.each(Object.keys(backends))('the %s backend', (name) => {
  async function open(seed = 3) {
    const backend = await backends[name](seed)
    return { backend, list: await backend.list() }
  }

  test('lists every task', async () => {
    const { list } = await open()
    expect(list).toMatchObject({ full: true, total: 3, tasks: [first, second, third], removed: [] })
  })

  test('fills in a new task, and answers with only what changed', async () => {
    const { backend, list } = await open()
    expect(await write(backend, add({ title: ' New ' }), list)).toEqual({
      epoch: list.epoch,
      revision: list.revision + 1,
      full: false,
      total: 4,
      tasks: [
        { ...TASK_DEFAULTS, title: 'New', id: expect.any(String), createdAt: expect.any(Number) },
      ],
      removed: [],
    })
  })

  test('puts new tasks last and in order, even after one dated in the future', async () => {
    const { backend } = await open(0)
    await write(backend, add({ title: 'a', createdAt: Date.now() + 1e9 }))
    const { tasks } = await write(backend, add({ title: 'b' }, { title: 'c' }, { title: 'd' }))
    expect(tasks.map(({ title }) => title)).toEqual(['a', 'b', 'c', 'd'])
    expect(new Set(tasks.map(({ createdAt }) => createdAt)).size).toBe(4)
  })

  test('restores a deleted task to its place', async () => {
    const { backend, list } = await open()
    expect(await write(backend, remove(first.id), list)).toMatchObject({ removed: [first.id] })
    expect(await write(backend, add(first), list)).toMatchObject({ tasks: [first], removed: [] })
    expect((await backend.list()).tasks).toEqual(list.tasks)
  })

  test('keeps both of two edits to different fields', async () => {
    const { backend, list } = await open()
    await write(backend, update([first.id], { title: 'Renamed' }), list)
    const news = await write(backend, update([first.id], { assignee: null, completed: true }), list)
    expect(news.tasks).toEqual([{ ...first, title: 'Renamed', assignee: null, completed: true }])
  })

  test.each([
    ['adding an id that exists', add({ id: first.id, title: 'Other' }), { tasks: [first] }],
    ['setting the value a task has', update([third.id], { completed: true }), { tasks: [third] }],
    ['deleting a missing task', remove('missing'), { removed: ['missing'] }],
    ['adding no tasks', add(), {}],
    ['editing no tasks', update([], { completed: true }), {}],
  ])('changes nothing on %s, and says what it has', async (_, change, named) => {
    const { backend, list } = await open()
    expect(await write(backend, change, list)).toEqual({
      ...list,
      full: false,
      tasks: [],
      ...named,
    })
  })

  test('counts an id once when a write repeats it', async () => {
    const { backend, list } = await open(0)
    const twins = add({ id: 'a', title: 'First' }, { id: 'a', title: 'Second' })
    const added = await write(backend, twins, list)
    expect(added).toMatchObject({ total: 1, tasks: [{ title: 'First' }] })
    const removed = await write(backend, remove('a', 'a'), added)
    expect(removed).toMatchObject({ total: 0, removed: ['a'] })
  })

  test('skips missing and unchanged tasks in an edit, and refuses one with no task left', async () => {
    const { backend, list } = await open()
    const done = { completed: true }
    const news = await write(backend, update(['missing', first.id, third.id], done), list)
    expect(news).toMatchObject({ tasks: [{ ...first, ...done }, third], removed: ['missing'] })
    await expect(write(backend, update(['missing'], done))).rejects.toThrow(TASK_GONE)
  })

  test('applies a key once, without undoing what came after it', async () => {
    const { backend, list } = await open()
    await write(backend, update([first.id], { title: 'Mine' }), list, 'key')
    const later = await write(backend, update([first.id], { title: 'Theirs' }), list)
    expect(await write(backend, update([first.id], { title: 'Mine' }), list, 'key')).toEqual(later)
  })

  test('lets the key of a refused write be used again', async () => {
    const { backend, list } = await open(0)
    const rename = () => write(backend, update([first.id], { title: 'Renamed' }), list, 'key')
    await expect(rename()).rejects.toThrow(TASK_GONE)
    await write(backend, add(first))
    expect((await rename()).tasks).toMatchObject([{ title: 'Renamed' }])
  })

  test('answers a cursor from another epoch or the future with the whole list', async () => {
    const { backend, list } = await open()
    expect(await write(backend, add(), { ...list, epoch: 'other' })).toEqual(list)
    expect(await write(backend, add(), { ...list, revision: 99 })).toEqual(list)
  })

  test.each(['a\0b', '👩🏽‍💻 🇯🇵', 'a\uFEFFb', 'مرحبا 你好 e\u0301', '<b>"&\'\\</b>', '007', 'a\r\nb'])(
    'returns the text %j unchanged',
    async (text) => {
      const { backend } = await open(1)
      const fields = { title: text, description: `\uFEFF ${text} `, assignee: text }
      await write(backend, add(fields))
      await write(backend, update([first.id], fields))
      expect((await backend.list()).tasks).toMatchObject([fields, fields])
    },
  )

  test.each([
    ['title', 'at most 500 characters'],
    ['description', 'at most 10,000 characters'],
    ['assignee', 'at most 100 characters'],
  ])('takes the %s at its limit, and refuses the whole write beyond it', async (field, message) => {
    const { backend } = await open(0)
    const task = (length) => ({ title: 'Task', [field]: '🙂'.repeat(length) })
    await expect(write(backend, add(task(1), task(LIMITS[field] + 1)))).rejects.toThrow(message)
    expect((await write(backend, add(task(LIMITS[field])))).total).toBe(1)
  })

  test('refuses the whole of a write that would overfill the list', async () => {
    const { backend, list } = await open(LIMITS.tasks - 1)
    const two = add({ title: 'a' }, { title: 'b' })
    await expect(write(backend, two, list)).rejects.toThrow(TOO_MANY_TASKS)
    const news = await write(backend, add({ title: 'c' }, first), list)
    expect(news).toMatchObject({ total: LIMITS.tasks, tasks: [first, { title: 'c' }] })
  })

  test.each(['title', 'assignee'])('refuses a new %s that shows nothing', async (field) => {
    const { backend } = await open()
    const blank = { [field]: '\u200b \u2060' }
    const problem = `${field}: The ${field} must not be blank.`
    await expect(write(backend, add({ ...first, id: 'new', ...blank }))).rejects.toThrow(
      `tasks.0.${problem}`,
    )
    await expect(write(backend, update([first.id], blank))).rejects.toThrow(`patch.${problem}`)
  })

  test('takes text up to the list’s limit to the byte, and refuses the whole write beyond it', async () => {
    const { backend } = await open(0)
    // A small limit keeps this quick. stored-tasks.test.ts reaches the real one.
    const limit = vi.spyOn(LIMITS, 'listBytes', 'get').mockReturnValue(100)
    onTestFinished(() => limit.mockRestore())
    const send = (change) => write(backend, change)
    await send(add({ id: '0', title: 'a' }, { id: '1', title: 'a' }))
    await send(update(['0', '1', '1', 'missing'], { description: '\n'.repeat(20) }))
    // That is 82 bytes, and these are 2 + 2 + 6 + 2 + 4, and 2.
    const last = { id: 'last', title: '"\\\0é🙂', assignee: 'Al' }
    const { revision } = await send(add(last, last))

    await expect(send(add({ title: 'a' }))).rejects.toThrow(TOO_MUCH_TEXT)
    await expect(send(update(['0'], { assignee: 'a' }))).rejects.toThrow(TOO_MUCH_TEXT)
    expect(await send(add(last))).toMatchObject({ revision, total: 3 })
    await send(update(['0'], { title: 'b', completed: true }))
    await send(remove('last'))
    expect((await send(add(last))).total).toBe(3)
  })

  test('speaks at once on a live connection, then on each change', async () => {
    const { backend, list } = await open()
    const { heard } = listen(backend, list)
    await expect.poll(() => heard).toEqual([{ ...list, full: false, tasks: [] }])
    const news = await write(backend, remove(second.id), list)
    await expect.poll(() => heard).toContainEqual(news)
  })

  test('catches a live connection up from its cursor', async () => {
    const { backend, list } = await open()
    await write(backend, remove(first.id))
    const missed = await write(backend, update([second.id], { priority: 'low' }), list)
    expect(missed).toMatchObject({ tasks: [{ id: second.id }], removed: [first.id] })
    const [returning, fresh] = [listen(backend, list), listen(backend)]
    await expect.poll(() => returning.heard[0]).toEqual(missed)
    await expect.poll(() => fresh.heard[0]).toEqual(await backend.list())
  })
})
