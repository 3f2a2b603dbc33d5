import { createMockApi, createTestApi } from '@state-lab/api/testing'
import { edit, removal, type Task } from '@state-lab/domain'
import {
  QueryClientProvider,
  useMutation,
  useQuery,
} from '@tanstack/react-query'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { useTasks } from './derived.ts'
import { ApiContext, createQueryClient, useApi } from './store.ts'
import { syncWithServer } from './sync.ts'
import { useSendChange } from './tasks.ts'

// Edits that you are likely to make to this app.

async function setUp<Added>(
  useAdded: () => Added,
  { api, backend, tasks } = createTestApi(),
) {
  const queryClient = createQueryClient()
  syncWithServer(queryClient, api)
  const wrapper = ({ children }) => (
    <QueryClientProvider client={queryClient}>
      <ApiContext value={api}>{children}</ApiContext>
    </QueryClientProvider>
  )
  const useBoth = () => ({ shown: useTasks(), added: useAdded() })
  const { result } = renderHook(useBoth, { wrapper })
  await waitFor(() => expect(result.current.shown).toEqual(tasks))
  return { result, backend, tasks }
}

afterEach(cleanup)

test('a new mutation may have any key and any variables', async () => {
  const { result, backend, tasks } = await setUp(function useArchive() {
    const api = useApi()
    return useMutation({
      mutationKey: ['tasks', 'archive'],
      mutationFn: (task: Task) => api.send(removal([task])),
      onSuccess: (_data, _task, _result, { client }) =>
        client.invalidateQueries({ queryKey: ['tasks'] }),
    })
  })
  const list = vi.spyOn(backend, 'list')
  backend.latency = 20

  await act(async () => result.current.added.mutate(tasks[0]))
  expect(result.current.added.isPending).toBe(true)
  await waitFor(() => expect(result.current.added.isSuccess).toBe(true))
  expect(result.current.shown).toEqual(tasks.slice(1))
  expect(list).toHaveBeenCalledTimes(1)
})

test('a saved write reaches a query for one task, with no live updates', async () => {
  const mock = createMockApi()
  const [{ id }] = mock.tasks
  const { result, tasks } = await setUp(function useDetail() {
    const { data } = useQuery({
      queryKey: ['tasks', id],
      queryFn: async () =>
        (await mock.api.load()).find((task) => task.id === id),
    })
    return { data, send: useSendChange().mutateAsync }
  }, mock)

  await act(() =>
    result.current.added.send(edit([tasks[0]], { title: 'Renamed' })),
  )
  await waitFor(() => expect(result.current.added.data?.title).toBe('Renamed'))
})

test('a deletion makes every later task a new object', async () => {
  const { result, backend, tasks } = await setUp(() => undefined)
  const [first, , last] = result.current.shown

  backend.writeAsOther({ type: 'remove', ids: [tasks[1].id] })
  await waitFor(() => expect(result.current.shown).toEqual([first, last]))
  expect(result.current.shown[0]).toBe(first)
  expect(result.current.shown[1]).not.toBe(last)
})
