import { createTestApi } from '@state-lab/api/testing'
import { UNDO_MS } from '@state-lab/domain'
import { afterEach, expect, test, vi } from 'vitest'
import { waitFor } from 'xstate'
import { selectTasks } from './derived.ts'
import { createActors } from './store.ts'

// Actors run without React: a test sends events and waits for a state.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const actors = createActors(api)
  for (const actor of Object.values(actors)) actor.start()
  await waitFor(actors.sync, (snapshot) => snapshot.matches({ load: 'ready' }))
  return {
    actors,
    backend,
    tasks,
    shown: () => selectTasks(actors.tasks.getSnapshot()),
    notices: () => actors.notices.getSnapshot().context.notices,
    saved: () => waitFor(actors.tasks, (snapshot) => snapshot.matches('idle')),
  }
}

afterEach(() => {
  vi.useRealTimers()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { actors, backend, shown, saved } = await setUp()

  actors.tasks.send({ type: 'addTask', title: 'Water the plants' })
  expect(actors.tasks.getSnapshot().value).toBe('saving')
  expect(shown().at(-1).title).toBe('Water the plants')

  await saved()
  expect(backend.tasks()).toEqual(shown())
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { actors, backend, tasks, shown, notices, saved } = await setUp()

  backend.failNextWrite()
  actors.tasks.send({ type: 'updateTask', task: tasks[0], patch: { title: 'Renamed' } })
  actors.tasks.send({ type: 'updateTask', task: tasks[0], patch: { completed: true } })
  await saved()
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  actors.tasks.send({ type: 'acceptNotice', notice: notices()[0] })
  await saved()
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
})

test('the offer to undo a delete expires', async () => {
  const { actors, tasks, notices } = await setUp()
  vi.useFakeTimers()

  actors.tasks.send({ type: 'deleteTask', task: tasks[0] })
  expect(notices()).toMatchObject([{ kind: 'undo' }])

  await vi.advanceTimersByTimeAsync(UNDO_MS)
  expect(notices()).toEqual([])
  expect(actors.notices.getSnapshot().children).toEqual({})
})

test('a failed load is a state that only a retry leaves', async () => {
  const { api, backend } = createTestApi()
  const { sync } = createActors(api)

  backend.setOnline(false)
  await waitFor(sync.start(), (snapshot) => snapshot.matches({ load: 'failed' }))
  expect(sync.getSnapshot().context.reason).toBe('The server could not be reached.')

  backend.setOnline(true)
  sync.send({ type: 'loadTasks' })
  await waitFor(sync, (snapshot) => snapshot.matches({ load: 'ready' }))
  expect(sync.getSnapshot().can({ type: 'loadTasks' })).toBe(false)
})

test('the connection drops while the tasks stay loaded', async () => {
  const { actors, backend } = await setUp()

  backend.setOnline(false)
  await expect
    .poll(() => actors.sync.getSnapshot().value)
    .toEqual({ load: 'ready', connection: 'offline' })
})
