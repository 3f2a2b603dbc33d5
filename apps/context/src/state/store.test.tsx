import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { useAppState } from './contexts.ts'
import { AppStateProvider } from './store.tsx'

// The state lives in React, so a test renders a consumer inside the provider.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const consumer = vi.fn(useAppState)
  const wrapper = ({ children }) => (
    <AppStateProvider api={api}>{children}</AppStateProvider>
  )
  const { result } = renderHook(consumer, { wrapper })
  await waitFor(() => expect(result.current.load.status).toBe('ready'))
  return { result, consumer, backend, tasks }
}

afterEach(() => {
  cleanup()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { result, backend } = await setUp()

  act(() => void result.current.addTask('Water the plants'))
  expect(result.current.tasks.at(-1)?.title).toBe('Water the plants')

  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(backend.tasks()).toEqual(result.current.tasks)
})

test('a write’s result is enough, with no live updates', async () => {
  const { result, tasks } = await setUp(createMockApi())
  const { addTask, updateTask, deleteTask } = result.current

  await act(() => updateTask(tasks[0], { completed: true }))
  await act(() => deleteTask(tasks[1]))
  await act(() => addTask('Water the plants'))
  expect(result.current.tasks).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { result, backend, tasks } = await setUp()
  const { updateTask, submit } = result.current

  backend.failNextWrite()
  await act(async () => {
    const renamed = updateTask(tasks[0], { title: 'Renamed' })
    const ticked = updateTask(tasks[0], { completed: true })
    await expect(renamed).rejects.toThrow('failed on purpose')
    await ticked
  })
  expect(result.current.tasks[0]).toEqual({ ...tasks[0], completed: true })

  await act(() => submit(changeOf(result.current.notices[0])))
  expect(result.current.tasks[0]).toEqual({
    ...tasks[0],
    title: 'Renamed',
    completed: true,
  })
  expect(result.current.notices).toEqual([])
})

test('any change renders every consumer', async () => {
  const { result, consumer } = await setUp()
  consumer.mockClear()

  act(() => result.current.setView('summary'))
  expect(consumer).toHaveBeenCalledTimes(1)
})
