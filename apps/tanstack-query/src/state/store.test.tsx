import { createTestApi } from '@state-lab/api/testing'
import { UNDO_MS } from '@state-lab/domain'
import { QueryClientProvider, useQuery } from '@tanstack/react-query'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { useTask, useTasks } from './derived.ts'
import { ApiContext, createAppStore, createQueryClient, useStore } from './store.ts'
import { syncWithServer, tasksQuery, useLoad } from './sync.ts'
import { usePending, useTaskActions } from './tasks.ts'

// The cache is read through hooks, so a test renders them inside the providers.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const queryClient = createQueryClient()
  syncWithServer(queryClient, api)
  const wrapper = ({ children }) => (
    <QueryClientProvider client={queryClient}>
      <ApiContext value={api}>{children}</ApiContext>
    </QueryClientProvider>
  )
  const screens = []
  function useApp() {
    screens.push(useTasks())
    return {
      ...useLoad(),
      ...useTaskActions(),
      pending: usePending(),
      notices: useStore((state) => state.notices),
      confirmed: useQuery(tasksQuery(api)).data,
    }
  }
  const { result } = renderHook(useApp, { wrapper })
  await waitFor(() => expect(result.current.load.status).toBe('ready'))
  return { result, wrapper, backend, tasks, screens, shown: () => screens.at(-1) }
}

/** Keeps writes from the backend until the returned function is called. */
function holdWrites(backend) {
  const { promise, resolve } = Promise.withResolvers()
  const { write } = backend
  backend.write = (...args) => promise.then(() => write(...args))
  return resolve
}

afterEach(() => {
  cleanup()
  vi.useRealTimers()
  localStorage.clear()
  useStore.setState(useStore.getInitialState())
})

test('a new task shows at once and is then saved', async () => {
  const { result, backend, shown } = await setUp()
  const release = holdWrites(backend)

  await act(async () => result.current.addTask('Water the plants'))
  expect(shown().at(-1).title).toBe('Water the plants')

  release()
  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(backend.tasks()).toEqual(shown())
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { result, backend, tasks, shown } = await setUp()

  backend.failNextWrite()
  await act(async () => {
    result.current.updateTask(tasks[0], { title: 'Renamed' })
    result.current.updateTask(tasks[0], { completed: true })
  })
  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await act(async () => result.current.acceptNotice(result.current.notices[0]))
  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
})

test('the offer to undo a delete expires', async () => {
  const { result, tasks } = await setUp()
  vi.useFakeTimers()

  await act(async () => result.current.deleteTask(tasks[0]))
  expect(result.current.notices).toMatchObject([{ kind: 'undo' }])

  await act(() => vi.advanceTimersByTimeAsync(UNDO_MS))
  expect(result.current.notices).toEqual([])
})

test('a second store starts with the stored preferences', () => {
  useStore.getState().setTheme('dark')

  expect(createAppStore().getState().theme).toBe('dark')
})

test('a rename does not render the reader of another task', async () => {
  const { result, wrapper, tasks } = await setUp()
  const useOtherTask = vi.fn(() => useTask(tasks[1].id))
  renderHook(useOtherTask, { wrapper })

  await act(async () => result.current.updateTask(tasks[0], { title: 'Renamed' }))
  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(useOtherTask).toHaveBeenCalledTimes(1)
})

test('two failed writes leave no ghost row', async () => {
  const { result, backend, tasks, shown } = await setUp()
  backend.failRate = 1

  const release = holdWrites(backend)
  await act(async () => result.current.addTask('First'))
  await act(async () => result.current.addTask('Second'))
  release()
  await waitFor(() => expect(result.current.notices).toHaveLength(2))
  await waitFor(() => expect(shown()).toEqual(tasks))
})

test('a quick double toggle never flashes the old value', async () => {
  const { result, backend, tasks, shown, screens } = await setUp()
  const release = holdWrites(backend)

  await act(async () => result.current.updateTask(tasks[0], { completed: true }))
  await act(async () => result.current.updateTask(tasks[0], { completed: false }))
  screens.length = 0
  release()
  await waitFor(() => expect(result.current.pending).toEqual([]))

  expect(new Set(screens.map(([first]) => first.completed))).toEqual(new Set([false]))
  expect(shown()).toEqual(tasks)
})

test('a refetch on reconnection does not undo an unanswered write', async () => {
  const { result, backend, tasks, shown } = await setUp()
  const release = holdWrites(backend)
  const list = vi.spyOn(backend, 'list')
  const before = result.current.confirmed

  await act(async () => result.current.updateTask(tasks[0], { title: 'Renamed' }))
  window.dispatchEvent(new Event('offline'))
  window.dispatchEvent(new Event('online'))
  await waitFor(() => expect(result.current.confirmed).not.toBe(before))
  expect(list).toHaveBeenCalledTimes(1)
  expect(backend.tasks()).toEqual(tasks)
  expect(shown()[0].title).toBe('Renamed')

  release()
  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(shown()[0].title).toBe('Renamed')
})

test('a failed refetch leaves the list on screen', async () => {
  const { result, backend, tasks, shown } = await setUp()
  const list = vi.spyOn(backend, 'list').mockRejectedValue(new Error('Bad gateway.'))

  await act(() => result.current.loadTasks())
  expect(list).toHaveBeenCalledTimes(1)
  expect(result.current.load.status).toBe('ready')
  expect(shown()).toEqual(tasks)
})
