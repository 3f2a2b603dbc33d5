import { createTestApi } from '@state-lab/api/testing'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { useChangeFilters, useTasks } from './contexts.ts'
import { useVisibleIds } from './derived.ts'
import { AppStateProvider } from './store.tsx'
import { useTaskActions } from './tasks.ts'

// Edits that you are likely to make to this app.

afterEach(cleanup)

test('a new component reads and changes the state with no props', async () => {
  const { api, tasks } = createTestApi()
  const wrapper = ({ children }) => (
    <AppStateProvider api={api}>{children}</AppStateProvider>
  )
  const useConsumer = () => ({
    ids: useVisibleIds(),
    changeFilters: useChangeFilters(),
    ...useTaskActions(),
  })
  const { result } = renderHook(useConsumer, { wrapper })
  await waitFor(() => expect(result.current.ids).toHaveLength(tasks.length))

  act(() => result.current.changeFilters({ search: 'renamed' }))
  expect(result.current.ids).toEqual([])
  await act(async () =>
    result.current.updateTask(tasks[0], { title: 'Renamed' }),
  )
  expect(result.current.ids).toEqual([tasks[0].id])
})

test('a reader outside the providers is told what is missing', () => {
  expect(() => renderHook(useTasks)).toThrow('<AppStateProvider>')
})
