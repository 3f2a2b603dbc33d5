import { createMockApi, createTestApi } from '@state-lab/api/testing'
import { addition, edit, removal } from '@state-lab/domain'
import { afterEach, assert, expect, onTestFinished, test, vi } from 'vitest'
import { createActor, initialTransition, transition, waitFor } from 'xstate'
import { selectTasks } from './derived.ts'
import { type Actors, createAppMachine } from './store.ts'
import { submit, tasksMachine } from './tasks.ts'
import { saveMachine, sendWith } from './tasks/save.ts'

// Actors run without React: a test sends events and waits for a state.
function start(api, options = {}) {
  const app = createActor(createAppMachine(api), options).start()
  onTestFinished(() => void app.stop())
  return { app, ...(app.getSnapshot().children as Actors) }
}

async function setUp(options = {}, { api, backend, tasks } = createTestApi()) {
  const actors = start(api, options)
  await waitFor(actors.sync, (snapshot) => snapshot.matches({ load: 'ready' }))
  return {
    actors,
    api,
    backend,
    tasks,
    shown: () => selectTasks(actors.tasks.getSnapshot()),
    notices: () => actors.notices.getSnapshot().context,
  }
}

afterEach(() => {
  vi.restoreAllMocks()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { actors, api, backend, shown } = await setUp()

  const saved = submit(
    actors.tasks,
    addition([api.newTask('Water the plants')]),
  )
  expect(actors.tasks.getSnapshot().value).toBe('saving')
  expect(shown().at(-1)?.title).toBe('Water the plants')

  await saved
  expect(backend.tasks()).toEqual(shown())
})

test('a write’s result is enough, with no live updates', async () => {
  const { actors, tasks, shown } = await setUp({}, createMockApi())

  await submit(actors.tasks, edit([tasks[0]], { completed: true }))
  await submit(actors.tasks, removal([tasks[1]]))
  expect(shown()).toEqual([{ ...tasks[0], completed: true }, tasks[2]])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { actors, backend, tasks, shown, notices } = await setUp()

  backend.failNextWrite()
  const renamed = submit(actors.tasks, edit([tasks[0]], { title: 'Renamed' }))
  const ticked = submit(actors.tasks, edit([tasks[0]], { completed: true }))
  await expect(renamed).rejects.toThrow('failed on purpose')
  await ticked
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  const [{ failed }] = notices()
  assert(failed)
  await submit(actors.tasks, failed.change)
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(notices()).toEqual([])
})

test('a snapshot is stored as JSON, and the restored app finishes its write and catches up', async () => {
  const unanswered = createTestApi()
  unanswered.api.send = () => new Promise(() => {})
  const { actors, tasks } = await setUp({}, unanswered)
  actors.tasks.send({
    type: 'change.submit',
    change: edit([tasks[0]], { title: 'Renamed' }),
  })
  const stored = JSON.stringify(actors.app.getPersistedSnapshot())

  const { api, backend } = createTestApi()
  backend.writeAsOther({ type: 'remove', ids: [tasks[1].id] })
  const restored = start(api, { snapshot: JSON.parse(stored) })
  const shown = () => selectTasks(restored.tasks.getSnapshot())
  expect(shown()[0].title).toBe('Renamed')

  await waitFor(restored.tasks, (snapshot) => snapshot.matches('idle'))
  await expect
    .poll(shown)
    .toEqual([{ ...tasks[0], title: 'Renamed' }, tasks[2]])
  expect(backend.tasks()).toEqual(shown())
})

test('a failed load waits for a retry, which means nothing once it is ready', async () => {
  const { api, backend } = createTestApi()

  backend.setOnline(false)
  const { sync } = start(api)
  await waitFor(sync, (snapshot) => snapshot.matches({ load: 'failed' }))
  expect(sync.getSnapshot().context.reason).toBe(
    'The server could not be reached.',
  )

  backend.setOnline(true)
  sync.send({ type: 'load.retry' })
  await waitFor(sync, (snapshot) => snapshot.matches({ load: 'ready' }))
  expect(sync.getSnapshot().can({ type: 'load.retry' })).toBe(false)
})

test('the connection drops while the tasks stay loaded', async () => {
  const { actors, backend } = await setUp()

  backend.setOnline(false)
  await expect
    .poll(() => actors.sync.getSnapshot().value)
    .toEqual({ load: 'ready', connection: 'offline' })
})

test('a transition makes no id and reads no clock', () => {
  const { api, tasks } = createTestApi()
  const changes = [addition([api.newTask('Water')]), removal([tasks[0]])]
  const machine = tasksMachine.provide({
    actions: { tellNotices() {} },
    actors: { save: saveMachine.provide({ actors: { send: sendWith(api) } }) },
  })
  const [start] = initialTransition(machine)
  const random = vi.spyOn(crypto, 'getRandomValues')
  const clock = vi.spyOn(Date, 'now')

  for (const change of changes) {
    const event = { type: 'change.submit', change } as const
    const [next] = transition(machine, start, event)
    expect(next.context.pending).toEqual([change])
  }
  expect(random).not.toHaveBeenCalled()
  expect(clock).not.toHaveBeenCalled()
})

test('an inspector of the root sees every actor', async () => {
  const seen = new Set<{ id: string }>()
  const { actors, tasks } = await setUp({
    inspect: ({ actorRef }) => seen.add(actorRef),
  })

  const change = removal([tasks[0]])
  await submit(actors.tasks, change)
  const [, ...children] = Array.from(seen, (actor) => actor.id)
  expect(new Set(children)).toEqual(
    new Set(
      `tasks sync notices filters address preferences storage live load send ${change.id}`.split(
        ' ',
      ),
    ),
  )
})
