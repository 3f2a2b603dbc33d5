import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { DEFAULT_FILTERS, summaryOf, visibleIdsOf } from '@state-lab/domain'
import { act, cleanup, renderHook } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'

// Collections live in their modules, so each test imports them afresh, on a
// backend of its own.
async function setUp({ api, backend, tasks } = createTestApi()) {
  vi.resetModules()
  vi.doMock('@state-lab/api', () => ({ connectApi: () => api }))
  const app = {
    ...(await import('./derived.ts')),
    ...(await import('./store.ts')),
    ...(await import('./tasks.ts')),
  }
  await app.taskCollection.preload()
  return {
    app,
    api,
    backend,
    tasks,
    shown: (task) => app.taskCollection.get(task.id),
  }
}

afterEach(cleanup)

/** A write returns its transaction, which rejects if it is rolled back. */
const answered = (transaction) => transaction.when('settled').catch(() => {})

test('a new task shows at once and is then saved', async () => {
  const { app, backend, shown } = await setUp(createTestApi(0))

  const saved = app.addTask('Water the plants')
  const [task] = app.taskCollection.toArray
  expect(task).toMatchObject({
    title: 'Water the plants',
    $hasPendingWrites: true,
  })

  await answered(saved)
  expect(shown(task)).toMatchObject({
    ...backend.tasks()[0],
    $hasPendingWrites: false,
  })
})

test('a write’s result is enough, with no live updates', async () => {
  const { app, tasks } = await setUp(createMockApi())

  await app.updateTask(tasks[0], { completed: true }).when('settled')
  await app.deleteTask(tasks[1]).when('settled')
  expect(app.taskCollection.toArray).toMatchObject([
    { ...tasks[0], completed: true, $hasPendingWrites: false },
    tasks[2],
  ])
})

test('a failed change is undone alone, and Retry makes it again', async () => {
  const { app, backend, tasks, shown } = await setUp()
  const [task] = tasks

  backend.failNextWrite()
  await Promise.all([
    answered(app.updateTask(task, { title: 'Renamed' })),
    answered(app.updateTask(task, { completed: true })),
  ])
  expect(shown(task)).toMatchObject({ ...task, completed: true })

  const { result } = renderHook(app.useNotices)
  await act(() => app.submit(changeOf(result.current[0])))
  expect(result.current).toEqual([])
  expect(shown(task)).toMatchObject({
    ...task,
    title: 'Renamed',
    completed: true,
  })
})

test('Undo sends a task back without the fields that the collection added', async () => {
  const { app, backend, tasks } = await setUp()

  app.updateTask(tasks[0], { title: 'Renamed' })
  await answered(app.deleteTask(tasks[0]))
  await app.submit(changeOf(app.useStore.getState().notices[0]))

  expect(backend.tasks()).toContainEqual({ ...tasks[0], title: 'Renamed' })
})

test('an edit leaves every task in the collection, in order', async () => {
  const { app, backend, tasks } = await setUp(createTestApi(20))

  await answered(app.updateTask(tasks[7], { title: 'Renamed' }))
  expect(app.taskCollection.toArray).toMatchObject(backend.tasks())
})

test.each([
  { search: '', status: 'all', sort: 'created' },
  { search: '', status: 'active', sort: 'title' },
  { search: 'the', status: 'completed', sort: 'priority' },
] as const)(
  'the live query lists what the plain function does, for %o',
  async (filters) => {
    const { app, backend, tasks } = await setUp(createTestApi(60))
    app.useStore.getState().changeFilters(filters)
    const { result } = renderHook(app.useVisibleIds)

    await act(() =>
      answered(
        app.updateTask(tasks[0], { title: 'The last', completed: true }),
      ),
    )
    expect(result.current.length).toBeGreaterThan(1)
    expect(result.current).toEqual(
      visibleIdsOf(backend.tasks(), { ...DEFAULT_FILTERS, ...filters }),
    )
  },
)

test('the live queries sum up as the plain function does', async () => {
  const { app, backend, tasks } = await setUp(createTestApi(60))
  const { result } = renderHook(app.useSummary)

  await act(() =>
    answered(app.updateTask(tasks[0], { assignee: 'zebra', completed: true })),
  )
  expect(result.current).toMatchObject(summaryOf(backend.tasks()))
})

test('a toggle renders neither the list of ids nor another row', async () => {
  const { app, tasks } = await setUp()
  const useListAndRow = vi.fn(() => [
    app.useVisibleIds(),
    app.useTask(tasks[1].id),
  ])
  renderHook(useListAndRow)
  useListAndRow.mockClear()

  await act(() => answered(app.updateTask(tasks[0], { completed: true })))
  expect(useListAndRow).not.toHaveBeenCalled()
})
