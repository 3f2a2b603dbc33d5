import { createTestApi } from '@state-lab/api/testing'
import { readFilters } from '@state-lab/browser'
import type { Task } from '@state-lab/domain'
import { allSettled, createEvent, createStore, fork, sample } from 'effector'
import { afterEach, expect, test } from 'vitest'
import { $total, $visibleIds } from './derived.ts'
import { $filters } from './filters.ts'
import { $api, appStarted } from './store.ts'
import { deleteTaskFx, saveFx } from './tasks.ts'

// Edits that you are likely to make to this app.

const taskArchived = createEvent<Task>()
sample({ clock: taskArchived, target: deleteTaskFx })

const $saves = createStore(0).on(saveFx.done, (saves) => saves + 1)

const searched = createEvent<string>()
$filters.on(searched, (filters, search) => ({ ...filters, search }))

async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const scope = fork({ values: [[$api, api]] })
  await allSettled(appStarted, { scope })
  return { scope, backend, tasks }
}

afterEach(() => history.replaceState(null, '', '/'))

test('a new event that leads to the effect is shown, sent and heard', async () => {
  const { scope, backend, tasks } = await setUp()

  const saved = allSettled(taskArchived, { scope, params: tasks[0] })
  expect(scope.getState($total)).toBe(2)

  await saved
  expect(backend.tasks()).toEqual(tasks.slice(1))
  expect(scope.getState($saves)).toBe(1)
})

test('a new `on` of the filters reaches the list and the URL', async () => {
  const { scope, tasks } = await setUp()

  await allSettled(searched, { scope, params: tasks[1].title })
  expect(scope.getState($visibleIds)).toEqual([tasks[1].id])
  expect(readFilters().search).toBe(tasks[1].title)
})
