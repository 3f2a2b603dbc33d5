import { effect } from '@preact/signals-react'
import { createTestApi } from '@state-lab/api/testing'
import { UNDO_MS } from '@state-lab/domain'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { AppModel } from './store.ts'

// A model is a plain object: a test calls its actions and reads `.value`, without React.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const app = new AppModel(api)
  onTestFinished(() => app[Symbol.dispose]())
  await app.sync.loadTasks()
  return { app, backend, tasks, shown: () => app.tasks.all.value }
}

afterEach(() => {
  vi.useRealTimers()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { app, backend, shown } = await setUp()

  const saved = app.tasks.addTask('Water the plants')
  expect(shown().at(-1).title).toBe('Water the plants')

  await saved
  expect(backend.tasks()).toEqual(shown())
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { app, backend, tasks, shown } = await setUp()

  backend.failNextWrite()
  await Promise.all([
    app.tasks.updateTask(tasks[0], { title: 'Renamed' }),
    app.tasks.updateTask(tasks[0], { completed: true }),
  ])
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await app.tasks.acceptNotice(app.notices.notices.value[0])
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
})

test('the offer to undo a delete expires', async () => {
  const { app, tasks } = await setUp()
  vi.useFakeTimers()

  void app.tasks.deleteTask(tasks[0])
  expect(app.notices.notices.value).toMatchObject([{ kind: 'undo' }])

  await vi.advanceTimersByTimeAsync(UNDO_MS)
  expect(app.notices.notices.value).toEqual([])
})

test('a second model starts with the stored preferences', async () => {
  const { app } = await setUp()
  app.preferences.setTheme('dark')

  expect((await setUp()).app.preferences.theme.value).toBe('dark')
})

test('a rename changes neither the counts nor the list of ids', async () => {
  const { app, tasks } = await setUp()
  const listener = vi.fn()
  effect(() => void listener(app.derived.counts.value, app.derived.visibleIds.value))

  await app.tasks.updateTask(tasks[0], { title: 'Renamed' })
  expect(listener).toHaveBeenCalledTimes(1)
})
