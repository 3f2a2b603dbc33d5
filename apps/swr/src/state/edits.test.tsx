import { createMockApi } from '@state-lab/api/testing'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import useSWR, { SWRConfig } from 'swr'
import { afterEach, expect, test, vi } from 'vitest'
import { useCounts } from './derived.ts'
import { ApiContext } from './store.ts'
import { useTaskActions } from './tasks.ts'

// Edits that you are likely to make to this app.

async function setUp<Added>(useAdded: () => Added, api, config = {}) {
  const value = { provider: () => new Map(), ...config }
  const wrapper = ({ children }) => (
    <SWRConfig value={value}>
      <ApiContext value={api}>{children}</ApiContext>
    </SWRConfig>
  )
  const { result } = renderHook(
    () => ({ ...useCounts(), ...useTaskActions(), added: useAdded() }),
    { wrapper },
  )
  await waitFor(() => expect(result.current.total).toBe(3))
  return result
}

afterEach(cleanup)

test('a saved write reaches a key for one task, with no live updates', async () => {
  const { api, tasks } = createMockApi()
  const useDetail = () =>
    useSWR(['tasks', tasks[0].id], async ([, id]) =>
      (await api.load()).find((task) => task.id === id),
    ).data
  const result = await setUp(useDetail, api)

  await act(() => result.current.updateTask(tasks[0], { title: 'Renamed' }))
  await waitFor(() => expect(result.current.added?.title).toBe('Renamed'))
})

test('a global fetcher serves a second entity, and not the tasks', async () => {
  const fetcher = vi.fn(async () => [{ name: 'Garden' }])
  const useProjects = () => useSWR('/api/projects').data
  const result = await setUp(useProjects, createMockApi().api, { fetcher })

  await waitFor(() => expect(result.current.added).toHaveLength(1))
  expect(fetcher.mock.calls).toEqual([['/api/projects']])
})
