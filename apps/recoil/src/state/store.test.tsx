import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { RecoilRoot, useRecoilValue } from 'recoil'
import { afterEach, expect, test } from 'vitest'
import { countsState, shownNoticesState } from './derived.ts'
import { apiState } from './store.ts'
import { loadState, Sync } from './sync.ts'
import { pendingState, taskState, tasksState, useTaskActions } from './tasks.ts'

// Recoil's state lives in a RecoilRoot, so a test renders hooks inside one.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const wrapper = ({ children }) => (
    <RecoilRoot initializeState={({ set }) => set(apiState, api)}>
      <Sync />
      {children}
    </RecoilRoot>
  )
  const useConsumer = () => ({
    actions: useTaskActions(),
    load: useRecoilValue(loadState),
    tasks: useRecoilValue(tasksState),
    first: useRecoilValue(taskState(tasks[0].id)),
    pending: useRecoilValue(pendingState),
    counts: useRecoilValue(countsState),
    notices: useRecoilValue(shownNoticesState),
  })
  const { result } = renderHook(useConsumer, { wrapper })
  await waitFor(() => expect(result.current.load.status).toBe('ready'))
  const answered = () =>
    waitFor(() => expect(result.current.pending).toEqual([]))
  return { result, answered, backend, tasks }
}

afterEach(() => {
  cleanup()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { result, answered, backend } = await setUp()

  act(() => void result.current.actions.addTask('Water the plants'))
  expect(result.current.tasks.at(-1)?.title).toBe('Water the plants')

  await answered()
  expect(backend.tasks()).toEqual(result.current.tasks)
})

test('a write’s result is enough, with no live updates', async () => {
  const { result, tasks } = await setUp(createMockApi())
  const { addTask, updateTask, deleteTask } = result.current.actions

  await act(() => updateTask(tasks[0], { completed: true }))
  await act(() => deleteTask(tasks[1]))
  await act(() => addTask('Water the plants'))
  expect(result.current.tasks).toMatchObject([
    { ...tasks[0], completed: true },
    tasks[2],
    { title: 'Water the plants' },
  ])
})

test('a failed change rejects and is undone alone, and Retry makes it again', async () => {
  const { result, backend, tasks } = await setUp()
  const { updateTask, submit } = result.current.actions

  backend.failNextWrite()
  await act(async () => {
    const renamed = updateTask(tasks[0], { title: 'Renamed' })
    const ticked = updateTask(tasks[0], { completed: true })
    await expect(renamed).rejects.toThrow('failed on purpose')
    await ticked
  })
  expect(result.current.tasks[0]).toEqual({ ...tasks[0], completed: true })

  await act(() => submit(changeOf(result.current.notices[0])))
  expect(result.current.tasks[0]).toEqual({
    ...tasks[0],
    title: 'Renamed',
    completed: true,
  })
  expect(result.current.notices).toEqual([])
})

test('pushes that arrive before a render all count', async () => {
  const { result, backend, tasks } = await setUp()

  await act(async () => {
    for (const { id } of tasks) {
      backend.writeAsOther({
        type: 'update',
        ids: [id],
        patch: { title: 'Renamed' },
      })
    }
  })
  await waitFor(() => expect(result.current.tasks).toEqual(backend.tasks()))
  expect(result.current.tasks[0].title).toBe('Renamed')
})

test('a rename leaves the counts and other tasks as they were', async () => {
  const { result, tasks } = await setUp()
  const before = result.current

  await act(() => before.actions.updateTask(tasks[1], { title: 'Renamed' }))
  expect(result.current.counts).toBe(before.counts)
  expect(result.current.first).toBe(before.first)
})
