import { createTestApi } from '@state-lab/api/testing'
import { addition } from '@state-lab/domain'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { RecoilRoot, selector, useRecoilValue } from 'recoil'
import { afterEach, expect, test } from 'vitest'
import { apiState } from './store.ts'
import { Sync } from './sync.ts'
import { tasksState, useTaskActions } from './tasks.ts'

// Edits that you are likely to make to this app.

const titlesState = selector({
  key: 'titles',
  get: ({ get }) => get(tasksState).map((task) => task.title),
})

afterEach(cleanup)

test('a new action is saved, and a new selector follows it at once', async () => {
  const { api, backend, tasks } = createTestApi()
  const wrapper = ({ children }) => (
    <RecoilRoot initializeState={({ set }) => set(apiState, api)}>
      <Sync />
      {children}
    </RecoilRoot>
  )
  const { result } = renderHook(
    () => ({ titles: useRecoilValue(titlesState), ...useTaskActions() }),
    { wrapper },
  )
  await waitFor(() => expect(result.current.titles).toHaveLength(3))
  const copy = api.newTask(tasks[0].title)

  act(() => void result.current.submit(addition([copy])))
  expect(result.current.titles.at(-1)).toBe(copy.title)
  await waitFor(() => expect(backend.tasks()).toEqual([...tasks, copy]))
})
