import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { QueryClientProvider } from '@tanstack/react-query'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { useNotices, useTasks } from './derived.ts'
import { ApiContext, createQueryClient, useStore } from './store.ts'
import { syncWithServer, useLoad } from './sync.ts'
import { usePending, useTaskActions } from './tasks.ts'

// The cache is read through hooks, so a test renders them inside the providers.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const queryClient = createQueryClient()
  syncWithServer(queryClient, api)
  const wrapper = ({ children }) => (
    <QueryClientProvider client={queryClient}>
      <ApiContext value={api}>{children}</ApiContext>
    </QueryClientProvider>
  )
  function useApp() {
    return {
      ...useLoad(),
      ...useTaskActions(),
      pending: usePending(),
      notices: useNotices(),
      tasks: useTasks(),
    }
  }
  const { result } = renderHook(useApp, { wrapper })
  await waitFor(() => expect(result.current.load.status).toBe('ready'))
  return { result, backend, tasks, shown: () => result.current.tasks }
}

/** Keeps writes from the backend until the returned function is called. */
function holdWrites(backend) {
  const { promise, resolve } = Promise.withResolvers<void>()
  const { write } = backend
  backend.write = (...args) => promise.then(() => write(...args))
  return resolve
}

afterEach(() => {
  cleanup()
  useStore.setState(useStore.getInitialState())
})

test('a new task shows at once and is then saved', async () => {
  const { result, backend, shown } = await setUp()
  const release = holdWrites(backend)

  await act(async () => void result.current.addTask('Water the plants'))
  expect(shown().at(-1)?.title).toBe('Water the plants')

  release()
  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(backend.tasks()).toEqual(shown())
})

test('a write’s result is enough, with no live updates', async () => {
  const { result, tasks, shown } = await setUp(createMockApi())

  await act(() => result.current.updateTask(tasks[0], { completed: true }))
  await act(() => result.current.deleteTask(tasks[1]))
  await act(() => result.current.addTask('Water the plants'))
  expect(result.current.pending).toEqual([])
  expect(shown()).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { result, backend, tasks, shown } = await setUp()
  const { updateTask, submit } = result.current

  backend.failNextWrite()
  await act(async () => {
    const renamed = updateTask(tasks[0], { title: 'Renamed' })
    const ticked = updateTask(tasks[0], { completed: true })
    await expect(renamed).rejects.toThrow('failed on purpose')
    await ticked
  })
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await act(() => submit(changeOf(result.current.notices[0])))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(result.current.notices).toEqual([])
})

test('a failed refetch leaves the list on screen', async () => {
  const { result, backend, tasks, shown } = await setUp()
  const list = vi
    .spyOn(backend, 'list')
    .mockRejectedValue(new Error('Bad gateway.'))

  await act(() => result.current.loadTasks())
  expect(list).toHaveBeenCalledTimes(1)
  expect(result.current.load.status).toBe('ready')
  expect(shown()).toEqual(tasks)
})

test('focus downloads nothing, and the return of the network downloads the list once', async () => {
  const { backend } = await setUp()
  const list = vi.spyOn(backend, 'list')
  const fire = (type) => act(async () => window.dispatchEvent(new Event(type)))

  await fire('visibilitychange')
  expect(list).not.toHaveBeenCalled()

  await fire('offline')
  await fire('online')
  expect(list).toHaveBeenCalledTimes(1)
})
