import { createTestApi } from '@state-lab/api/testing'
import { UNDO_MS } from '@state-lab/domain'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { SWRConfig } from 'swr'
import { afterEach, expect, test, vi } from 'vitest'
import { useTasks } from './derived.ts'
import { useNotices } from './notices.tsx'
import { usePreferenceActions, usePreferences } from './preferences.tsx'
import { AppStateProvider } from './store.tsx'
import { useConfirmed, useLoad } from './sync.tsx'
import { usePending, useTaskActions } from './tasks.tsx'

// The cache is read through hooks, so a test renders them inside the providers.
async function setUp() {
  const { api, backend, tasks } = createTestApi()
  // A cache of its own, and no wait before the same key may be fetched again.
  const config = { provider: () => new Map(), dedupingInterval: 0 }
  const wrapper = ({ children }) => (
    <SWRConfig value={config}>
      <AppStateProvider api={api}>{children}</AppStateProvider>
    </SWRConfig>
  )
  const screens = []
  function useApp() {
    screens.push(useTasks())
    return {
      ...useLoad(),
      ...useTaskActions(),
      pending: usePending(),
      ...usePreferences(),
      ...usePreferenceActions(),
      notices: useNotices(),
      confirmed: useConfirmed(),
    }
  }
  const { result } = renderHook(useApp, { wrapper })
  await waitFor(() => expect(result.current.load.status).toBe('ready'))
  return { result, backend, tasks, screens, shown: () => screens.at(-1) }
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
})

test('a new task shows at once and is then saved', async () => {
  const { result, backend, shown } = await setUp()
  const release = holdWrites(backend)

  await act(async () => void result.current.addTask('Water the plants'))
  expect(shown().at(-1).title).toBe('Water the plants')

  release()
  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(backend.tasks()).toEqual(shown())
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { result, backend, tasks, shown } = await setUp()

  backend.failNextWrite()
  await act(async () => {
    void result.current.updateTask(tasks[0], { title: 'Renamed' })
    void result.current.updateTask(tasks[0], { completed: true })
  })
  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(shown()[0]).toEqual({ ...tasks[0], completed: true })

  await act(async () => void result.current.acceptNotice(result.current.notices[0]))
  await waitFor(() => expect(result.current.pending).toEqual([]))
  expect(shown()[0]).toEqual({ ...tasks[0], title: 'Renamed', completed: true })
})

test('the offer to undo a delete expires', async () => {
  const { result, tasks } = await setUp()
  vi.useFakeTimers()

  await act(async () => void result.current.deleteTask(tasks[0]))
  expect(result.current.notices).toMatchObject([{ kind: 'undo' }])

  await act(() => vi.advanceTimersByTimeAsync(UNDO_MS))
  expect(result.current.notices).toEqual([])
})

test('a second provider starts with the stored preferences', async () => {
  const first = await setUp()
  act(() => first.result.current.setTheme('dark'))

  const second = await setUp()
  expect(second.result.current.theme).toBe('dark')
})

test('two failed writes leave no ghost row', async () => {
  const { result, backend, tasks, shown } = await setUp()
  backend.failRate = 1

  const release = holdWrites(backend)
  await act(async () => void result.current.addTask('First'))
  await act(async () => void result.current.addTask('Second'))
  release()
  await waitFor(() => expect(result.current.notices).toHaveLength(2))
  await waitFor(() => expect(shown()).toEqual(tasks))
})

test('a quick double toggle never flashes the old value', async () => {
  const { result, backend, tasks, shown, screens } = await setUp()
  const release = holdWrites(backend)

  await act(async () => void result.current.updateTask(tasks[0], { completed: true }))
  await act(async () => void result.current.updateTask(tasks[0], { completed: false }))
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

  await act(async () => void result.current.updateTask(tasks[0], { title: 'Renamed' }))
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
