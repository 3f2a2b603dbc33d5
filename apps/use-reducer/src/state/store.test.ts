import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { useAppState } from './store.ts'

// The state lives in a component, so a test renders the hook that holds it.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const { result } = renderHook(() => useAppState(api))
  await waitFor(() => expect(result.current.load.status).toBe('ready'))
  return { result, backend, tasks }
}

afterEach(() => {
  cleanup()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { result, backend } = await setUp()

  act(() => void result.current.actions.addTask('Water the plants'))
  expect(result.current.list.tasks.at(-1)?.title).toBe('Water the plants')

  await waitFor(() => expect(result.current.list.pending).toEqual([]))
  expect(backend.tasks()).toEqual(result.current.list.tasks)
})

test('a write’s result is enough, with no live updates', async () => {
  const { result, tasks } = await setUp(createMockApi())
  const { addTask, updateTask, deleteTask } = result.current.actions

  await act(() => updateTask(tasks[0], { completed: true }))
  await act(() => deleteTask(tasks[1]))
  await act(() => addTask('Water the plants'))
  expect(result.current.list.tasks).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { result, backend, tasks } = await setUp()
  const { updateTask, submit } = result.current.actions

  backend.failNextWrite()
  await act(async () => {
    const renamed = updateTask(tasks[0], { title: 'Renamed' })
    const ticked = updateTask(tasks[0], { completed: true })
    await expect(renamed).rejects.toThrow('failed on purpose')
    await ticked
  })
  expect(result.current.list.tasks[0]).toEqual({ ...tasks[0], completed: true })

  await act(() => submit(changeOf(result.current.notices[0])))
  expect(result.current.list.tasks[0]).toEqual({
    ...tasks[0],
    title: 'Renamed',
    completed: true,
  })
  expect(result.current.notices).toEqual([])
})

test('a rename leaves the actions and the other tasks as they were', async () => {
  const { result, tasks } = await setUp()
  const before = result.current

  await act(() => before.actions.updateTask(tasks[0], { title: 'Renamed' }))
  expect(result.current.actions).toBe(before.actions)
  expect(result.current.list.tasks[1]).toBe(before.list.tasks[1])
})
