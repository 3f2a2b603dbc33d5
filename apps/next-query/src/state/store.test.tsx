import { changeOf, createTestApi } from '@state-lab/api/testing'
import { hydrate, QueryClientProvider } from '@tanstack/react-query'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { useNotices, useTasks } from './derived.ts'
import { createPreferencesStore } from './preferences.ts'
import { dehydrateTasks } from './prefetch.ts'
import {
  ApiContext,
  createAppStore,
  createQueryClient,
  StoresContext,
} from './store.ts'
import { syncWithServer, useLoad } from './sync.ts'
import { usePending, useSendChange, useTaskActions } from './tasks.ts'

// The cache is read through hooks, so a test renders them inside the providers.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  const queryClient = createQueryClient()
  const store = createAppStore()
  const preferences = createPreferencesStore()
  syncWithServer(queryClient, store, api)

  const list = await backend.list()
  hydrate(
    queryClient,
    dehydrateTasks(Promise.resolve({ status: 'ready', list })),
  )
  api.startFrom(list)
  vi.spyOn(backend, 'list')

  const wrapper = ({ children }) => (
    <QueryClientProvider client={queryClient}>
      <ApiContext value={api}>
        <StoresContext value={{ app: store, preferences }}>
          {children}
        </StoresContext>
      </ApiContext>
    </QueryClientProvider>
  )
  function useApp() {
    return {
      ...useLoad(),
      ...useTaskActions(),
      retry: useSendChange().mutateAsync,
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
  localStorage.clear()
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

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { result, backend, tasks, shown } = await setUp()
  const { updateTask, retry } = result.current

  backend.failNextWrite()
  await act(async () => {
    const renamed = updateTask(tasks[0], { title: 'Renamed' })
    const ticked = updateTask(tasks[0], { completed: true })
    await expect(renamed).rejects.toThrow('failed on purpose')
    await ticked
  })
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await act(() => retry(changeOf(result.current.notices[0])))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
  expect(result.current.notices).toEqual([])
})

test('the prefetched list is not fetched again, and pushes go on from it', async () => {
  const { backend, tasks, shown } = await setUp()
  expect(shown()).toEqual(tasks)

  backend.writeAsOther({ type: 'remove', ids: [tasks[0].id] })
  await waitFor(() => expect(shown()).toEqual(tasks.slice(1)))
  expect(backend.list).not.toHaveBeenCalled()
})
