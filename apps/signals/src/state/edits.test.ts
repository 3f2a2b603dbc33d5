/// <reference lib="esnext.disposable" />
import { batch, computed, effect } from '@preact/signals-react'
import { createTestApi } from '@state-lab/api/testing'
import { readFilters } from '@state-lab/browser'
import { expect, onTestFinished, test, vi } from 'vitest'
import { AppModel } from './store.ts'

// Edits that you are likely to make to this app.

async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const app = new AppModel(api)
  onTestFinished(() => {
    app[Symbol.dispose]()
    history.replaceState(null, '', '/')
  })
  await app.sync.loadTasks()
  return { app, backend, tasks }
}

test('assigning the filters moves the list and the URL', async () => {
  const { app, tasks } = await setUp()
  const { filters } = app.filters

  filters.value = { ...filters.value, search: tasks[0].title }
  expect(app.derived.visibleIds.value).toEqual([tasks[0].id])
  expect(readFilters().search).toBe(tasks[0].title)
})

test('a new computed follows a batch of edits once', async () => {
  const { app, backend, tasks } = await setUp()
  const titles = computed(() =>
    app.tasks.all.value.map(({ title }) => title).join(),
  )
  const listener = vi.fn()
  onTestFinished(effect(() => void listener(titles.value)))
  listener.mockClear()

  await Promise.all(
    batch(() =>
      tasks.map((task) => app.tasks.updateTask(task, { title: 'A' })),
    ),
  )
  expect(listener.mock.calls).toEqual([['A,A,A']])
  expect(backend.tasks()).toEqual(app.tasks.all.value)
})
