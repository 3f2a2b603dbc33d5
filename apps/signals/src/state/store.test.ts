/// <reference lib="esnext.disposable" />
import { effect } from '@preact/signals-react'
import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { AppModel } from './store.ts'

// A model is a plain object: a test calls its actions and reads `.value`,
// without React.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const app = new AppModel(api)
  onTestFinished(() => app[Symbol.dispose]())
  await app.sync.loadTasks()
  return { app, backend, tasks, shown: () => app.tasks.all.value }
}

afterEach(() => localStorage.clear())

test('a new task shows at once and is then saved', async () => {
  const { app, backend, shown } = await setUp()

  const saved = app.tasks.addTask('Water the plants')
  expect(shown().at(-1)?.title).toBe('Water the plants')

  await saved
  expect(backend.tasks()).toEqual(shown())
})

test('a write’s result is enough, with no live updates', async () => {
  const { app, shown, tasks } = await setUp(createMockApi())

  await app.tasks.updateTask(tasks[0], { completed: true })
  await app.tasks.deleteTask(tasks[1])
  await app.tasks.addTask('Water the plants')
  expect(shown()).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { app, shown, backend, tasks } = await setUp()

  backend.failNextWrite()
  const renamed = app.tasks.updateTask(tasks[0], { title: 'Renamed' })
  const ticked = app.tasks.updateTask(tasks[0], { completed: true })
  await expect(renamed).rejects.toThrow('failed on purpose')
  await ticked
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await app.tasks.submit(changeOf(app.shownNotices.value[0]))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(app.shownNotices.value).toEqual([])
})

test('an edit changes one task’s signal and no other', async () => {
  const { app, tasks } = await setUp()
  const changed = new Set()
  for (const [id, { task }] of app.tasks.byId.value)
    task.subscribe(() => changed.add(id))
  changed.clear()

  await app.tasks.updateTask(tasks[1], { completed: true })
  expect(changed).toEqual(new Set([tasks[1].id]))
})

test('a deleted task’s signals are dropped', async () => {
  const { app, tasks } = await setUp()

  await app.tasks.deleteTask(tasks[0])
  expect(app.tasks.byId.value.has(tasks[0].id)).toBe(false)
})

test('a second model starts with the stored preferences', async () => {
  const { app } = await setUp()
  app.preferences.setTheme('dark')

  expect((await setUp()).app.preferences.theme.value).toBe('dark')
})

test('a rename does not change the counts', async () => {
  const { app, tasks } = await setUp()
  const listener = vi.fn()
  effect(() => void listener(app.derived.counts.value))

  await app.tasks.updateTask(tasks[0], { title: 'Renamed' })
  expect(listener).toHaveBeenCalledTimes(1)
})
