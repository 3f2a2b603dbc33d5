import { createTestApi } from '@state-lab/api/testing'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { useAppState } from './contexts.ts'
import { AppStateProvider } from './store.tsx'

// Edits that you are likely to make to this app.

afterEach(cleanup)

test('a new component reads and changes the state with no props', async () => {
  const { api, tasks } = createTestApi()
  const wrapper = ({ children }) => (
    <AppStateProvider api={api}>{children}</AppStateProvider>
  )
  const { result } = renderHook(useAppState, { wrapper })
  await waitFor(() => expect(result.current.ids).toHaveLength(tasks.length))

  act(() => result.current.changeFilters({ search: 'renamed' }))
  expect(result.current.ids).toEqual([])
  await act(async () =>
    result.current.updateTask(tasks[0], { title: 'Renamed' }),
  )
  expect(result.current.ids).toEqual([tasks[0].id])
})

test('a reader outside the provider is told what is missing', () => {
  expect(() => renderHook(useAppState)).toThrow('<AppStateProvider>')
})
