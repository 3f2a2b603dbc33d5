import { createTestApi } from '@state-lab/api/testing'
import { addition, edit, tasksWithPending } from '@state-lab/domain'
import {
  QueryClientProvider,
  useMutation,
  useQuery,
} from '@tanstack/react-query'
import { act, cleanup, renderHook } from '@testing-library/react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { useTasks } from './derived.ts'
import { ApiContext, createQueryClient, useApi } from './store.ts'
import { syncWithServer, tasksQuery } from './sync.ts'
import { useTaskActions } from './tasks.ts'

/** The usual optimistic update: save the cache, write to it, and restore it on failure. */
function useRecipe() {
  const api = useApi()
  const { queryKey } = tasksQuery(api)
  const { mutateAsync } = useMutation({
    mutationFn: api.send,
    async onMutate(change, { client }) {
      await client.cancelQueries({ queryKey })
      const saved = client.getQueryData(queryKey)
      client.setQueryData(queryKey, tasksWithPending(saved ?? [], [change]))
      return saved
    },
    onError: (_error, _change, saved, { client }) =>
      client.setQueryData(queryKey, saved),
    onSettled: (_data, _error, _change, _saved, { client }) =>
      client.invalidateQueries({ queryKey }),
  })
  return {
    tasks: useQuery(tasksQuery(api)).data ?? [],
    addTask: (title) => mutateAsync(addition([api.newTask(title)])),
    updateTask: (task, patch) => mutateAsync(edit([task], patch)),
  }
}

const useApp = () => ({ tasks: useTasks(), ...useTaskActions() })

const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))

/** One task, and a server that takes 100 ms for each write, one after another. */
async function setUp(useWrites: typeof useRecipe) {
  const { api, backend, tasks } = createTestApi(1)
  const queryClient = createQueryClient()
  syncWithServer(queryClient, api)
  const wrapper = ({ children }) => (
    <QueryClientProvider client={queryClient}>
      <ApiContext value={api}>{children}</ApiContext>
    </QueryClientProvider>
  )
  const { result } = renderHook(useWrites, { wrapper })
  await wait(10)
  backend.latency = 100
  return { result, backend, queryClient, task: tasks[0] }
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

describe('two writes fail', () => {
  async function rowsLeftBy(useWrites) {
    const { result, backend } = await setUp(useWrites)
    backend.failRate = 1
    await act(async () => void result.current.addTask('First').catch(() => {}))
    await act(async () => void result.current.addTask('Second').catch(() => {}))
    await wait(250)
    return result.current.tasks.slice(1).map((task) => task.title)
  }

  test('the recipe brings back the first as a ghost row', async () => {
    expect(await rowsLeftBy(useRecipe)).toEqual(['First'])
  })

  test('the app shows neither', async () => {
    expect(await rowsLeftBy(useApp)).toEqual([])
  })
})

describe('a task is ticked and unticked, and the tick is answered', () => {
  async function tickedWith(useWrites) {
    const { result, task } = await setUp(useWrites)
    await act(
      async () => void result.current.updateTask(task, { completed: true }),
    )
    await act(
      async () => void result.current.updateTask(task, { completed: false }),
    )
    expect(result.current.tasks[0].completed).toBe(false)
    await wait(150)
    return result.current.tasks[0].completed
  }

  test('the recipe ticks it again', async () => {
    expect(await tickedWith(useRecipe)).toBe(true)
  })

  test('the app leaves it unticked', async () => {
    expect(await tickedWith(useApp)).toBe(false)
  })
})

describe('a refetch starts and ends during a write', () => {
  async function renamedWith(useWrites) {
    const { result, backend, queryClient, task } = await setUp(useWrites)
    await act(
      async () => void result.current.updateTask(task, { title: 'Renamed' }),
    )
    expect(result.current.tasks[0].title).toBe('Renamed')
    backend.latency = 10
    const refetched = queryClient.refetchQueries()
    await wait(50)
    await refetched
    return result.current.tasks[0].title === 'Renamed'
  }

  test('the recipe loses the change', async () => {
    expect(await renamedWith(useRecipe)).toBe(false)
  })

  test('the app keeps it', async () => {
    expect(await renamedWith(useApp)).toBe(true)
  })
})
