import { createTestApi } from '@state-lab/api/testing'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { useVisibleIds } from './derived.ts'
import { useAppState } from './store.ts'

// Edits that you are likely to make to this app.

afterEach(cleanup)

test('a second list is derived from the same tasks', async () => {
  const { api, tasks } = createTestApi()
  const { result } = renderHook(() => {
    const { list, filters, actions } = useAppState(api)
    const all = useVisibleIds(list.tasks, filters)
    const found = useVisibleIds(list.tasks, { ...filters, search: 'renamed' })
    return { all, found, actions }
  })
  await waitFor(() => expect(result.current.all).toHaveLength(tasks.length))
  expect(result.current.found).toEqual([])

  await act(() =>
    result.current.actions.updateTask(tasks[0], { title: 'Renamed' }),
  )
  expect(result.current.found).toEqual([tasks[0].id])
  expect(result.current.all).toHaveLength(tasks.length)
})
