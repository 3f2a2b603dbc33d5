import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { useTasks } from './contexts.ts'
import { useNotices } from './derived.ts'
import { AppStateProvider } from './store.tsx'
import { useTaskActions } from './tasks.ts'

// The state lives in React, so a test renders a consumer inside the providers.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const wrapper = ({ children }) => (
    <AppStateProvider api={api}>{children}</AppStateProvider>
  )
  const useConsumer = () => ({
    ...useTasks(),
    actions: useTaskActions(),
    notices: useNotices(),
  })
  const { result } = renderHook(useConsumer, { wrapper })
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
  expect(result.current.tasks.at(-1)?.title).toBe('Water the plants')

  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(backend.tasks()).toEqual(result.current.tasks)
})

test('a write’s result is enough, with no live updates', async () => {
  const { result, tasks } = await setUp(createMockApi())
  const { addTask, updateTask, deleteTask } = result.current.actions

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
  const { updateTask, submit } = result.current.actions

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

test('a component that only acts does not render for a change', async () => {
  const { api, tasks } = createTestApi()
  const useActions = vi.fn(useTaskActions)
  const { result } = renderHook(useActions, {
    wrapper: (props) => <AppStateProvider api={api} {...props} />,
  })

  await act(() => result.current.updateTask(tasks[0], { title: 'Renamed' }))
  expect(useActions).toHaveBeenCalledTimes(1)
})
