import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { act, renderHook } from '@testing-library/react'
import { allSettled, createWatch, fork } from 'effector'
import { Provider } from 'effector-react'
import { createElement } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { $completed, $total, $visibleIds, useTask } from './derived.ts'
import { filtersChanged } from './filters.ts'
import { $notices } from './notices.ts'
import { $theme, themeChosen } from './preferences.ts'
import { $api, appStarted } from './store.ts'
import {
  $pending,
  $tasks,
  addTaskFx,
  deleteTaskFx,
  markAllFx,
  saveFx,
  updateTaskFx,
} from './tasks.ts'

// `fork` gives each test its own copy of every store. `allSettled` fires an event in that scope,
// and waits for every effect that follows from it.
async function setUp({ api, backend, tasks } = createTestApi(), save?) {
  const scope = fork({
    values: [[$api, api]],
    handlers: save ? [[saveFx, save]] : [],
  })
  await allSettled(appStarted, { scope })
  return { scope, backend, tasks }
}

afterEach(() => {
  localStorage.clear()
  history.replaceState(null, '', '/')
})

test('a new task shows at once and is then saved', async () => {
  const { scope, backend } = await setUp()

  const saved = allSettled(addTaskFx, { scope, params: 'Water the plants' })
  expect(scope.getState($tasks).at(-1)?.title).toBe('Water the plants')

  await saved
  expect(scope.getState($pending)).toEqual([])
  expect(backend.tasks()).toEqual(scope.getState($tasks))
})

test('a write’s result is enough, with no live updates', async () => {
  const { scope, tasks } = await setUp(createMockApi())

  await allSettled(markAllFx, { scope, params: true })
  await allSettled(deleteTaskFx, { scope, params: tasks[1] })
  expect(scope.getState($tasks)).toEqual([
    { ...tasks[0], completed: true },
    { ...tasks[2], completed: true },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { scope, backend, tasks } = await setUp()
  const [task] = tasks

  backend.failNextWrite()
  const [renamed] = await Promise.all([
    allSettled(updateTaskFx, {
      scope,
      params: { task, patch: { title: 'Renamed' } },
    }),
    allSettled(updateTaskFx, {
      scope,
      params: { task, patch: { completed: true } },
    }),
  ])
  expect(renamed.status).toBe('fail')
  expect(scope.getState($tasks)[0]).toEqual({ ...task, completed: true })

  await allSettled(saveFx, {
    scope,
    params: changeOf(scope.getState($notices)[0]),
  })
  expect(scope.getState($tasks)[0]).toEqual({
    ...task,
    title: 'Renamed',
    completed: true,
  })
  expect(scope.getState($notices)).toEqual([])
})

test('a scope can replace one effect, and leaves other scopes alone', async () => {
  const locked = await setUp(createTestApi(), () =>
    Promise.reject(new Error('The list is locked.')),
  )
  const open = await setUp()

  for (const { scope, tasks } of [locked, open]) {
    await allSettled(deleteTaskFx, { scope, params: tasks[0] })
  }

  expect(locked.scope.getState($total)).toBe(3)
  expect(locked.scope.getState($notices)[0].message).toContain(
    'The list is locked.',
  )
  expect(open.scope.getState($total)).toBe(2)
  expect(open.scope.getState($notices)).toMatchObject([
    { action: { label: 'Undo' } },
  ])
})

test('a second scope starts with the stored preferences', async () => {
  const first = await setUp()
  await allSettled(themeChosen, { scope: first.scope, params: 'dark' })

  const second = await setUp()
  expect(second.scope.getState($theme)).toBe('dark')
})

test('a change of filters reaches the list and the address', async () => {
  const { scope, tasks } = await setUp()
  await allSettled(filtersChanged, { scope, params: { status: 'active' } })

  const active = tasks.filter((task) => !task.completed)
  expect(scope.getState($visibleIds)).toEqual(active.map((task) => task.id))
  expect(location.search).toBe('?status=active')
})

test('a rename does not update the counts', async () => {
  const { scope, tasks } = await setUp()
  const updated = vi.fn()
  createWatch({ unit: [$total, $completed], scope, fn: updated })

  await allSettled(updateTaskFx, {
    scope,
    params: { task: tasks[0], patch: { title: 'Renamed' } },
  })
  expect(updated).not.toHaveBeenCalled()

  await allSettled(deleteTaskFx, { scope, params: tasks[0] })
  expect(updated).toHaveBeenCalled()
})

test('a row renders for its own task only', async () => {
  const { scope, tasks } = await setUp()
  const rename = (task) =>
    allSettled(updateTaskFx, {
      scope,
      params: { task, patch: { title: 'New' } },
    })
  const useRow = vi.fn(() => useTask(tasks[0].id))
  const { result } = renderHook(useRow, {
    wrapper: ({ children }) =>
      createElement(Provider, { value: scope }, children),
  })

  await act(() => rename(tasks[1]))
  expect(useRow).toHaveBeenCalledTimes(1)

  await act(() => rename(tasks[0]))
  expect(result.current).toEqual({
    task: { ...tasks[0], title: 'New' },
    saving: false,
  })
})
