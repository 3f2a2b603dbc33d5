import { createMockApi, createTestApi } from '@state-lab/api/testing'
import type { Delta } from '@state-lab/domain'
import { act, cleanup, renderHook } from '@testing-library/react'
import { startTransition } from 'react'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { useChangeFilters, useFilters, useTasks } from './contexts.ts'
import { useNotices } from './derived.ts'
import { AppStateProvider } from './store.tsx'
import { useTaskActions } from './tasks.ts'

// The state lives in React, so a test renders a consumer inside the providers.
// The test decides when each write is answered.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const held: (() => Promise<void>)[] = []
  const send = (change) =>
    new Promise<Delta>((resolve, reject) =>
      held.push(() => api.send(change).then(resolve, reject)),
    )
  const heldApi = { ...api, send }
  const answerNext = () => act(async () => held.shift()?.())
  // Actions overlap across roots, so one left open would hold up the next test's.
  onTestFinished(async () => {
    while (held.length > 0) await answerNext()
  })

  const wrapper = ({ children }) => (
    <AppStateProvider api={heldApi}>{children}</AppStateProvider>
  )
  const useConsumer = () => ({
    ...useTasks(),
    actions: useTaskActions(),
    notices: useNotices(),
    filters: useFilters(),
    changeFilters: useChangeFilters(),
  })
  const { result } = await act(async () => renderHook(useConsumer, { wrapper }))
  return { result, actions: result.current.actions, answerNext, backend, tasks }
}

afterEach(() => {
  cleanup()
  localStorage.clear()
  history.replaceState(null, '', '/')
})

test('a new task shows at once and is then saved', async () => {
  const { result, actions, answerNext, backend } = await setUp()

  await act(async () => void actions.addTask('Water the plants'))
  expect(result.current.tasks.at(-1)?.title).toBe('Water the plants')

  await answerNext()
  expect(result.current.pending).toEqual([])
  expect(backend.tasks()).toEqual(result.current.tasks)
})

test('a write’s result is enough, with no live updates', async () => {
  const { result, actions, answerNext, tasks } = await setUp(createMockApi())

  await act(async () => void actions.updateTask(tasks[0], { completed: true }))
  await answerNext()
  expect(result.current.pending).toEqual([])
  expect(result.current.tasks[0].completed).toBe(true)
})

test('a failed change rejects, and is undone when the last action ends', async () => {
  const { result, actions, answerNext, backend, tasks } = await setUp()
  const onFailure = vi.fn()
  await act(async () => {
    actions.updateTask(tasks[0], { title: 'Renamed' }).catch(onFailure)
    void actions.updateTask(tasks[0], { completed: true })
  })

  backend.failNextWrite()
  await answerNext()
  expect(onFailure).toHaveBeenCalledOnce()
  expect(result.current.tasks[0].title).toBe('Renamed')

  await answerNext()
  expect(result.current.tasks[0]).toEqual({ ...tasks[0], completed: true })
  expect(result.current.notices[0].action?.label).toBe('Retry')
})

test('a transition that starts during a save waits for it', async () => {
  const { result, actions, answerNext, tasks } = await setUp()
  await act(async () => void actions.deleteTask(tasks[0]))

  await act(async () =>
    startTransition(() => result.current.changeFilters({ sort: 'title' })),
  )
  expect(result.current.filters.sort).toBe('created')

  await answerNext()
  expect(result.current.filters.sort).toBe('title')
})
