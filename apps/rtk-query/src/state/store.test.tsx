import { setupListeners } from '@reduxjs/toolkit/query'
import { changeOf, createMockApi, createTestApi } from '@state-lab/api/testing'
import { edit } from '@state-lab/domain'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { Provider } from 'react-redux'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { selectNotices, selectTasks } from './derived.ts'
import { themeChosen } from './preferences.ts'
import { createAppStore } from './store.ts'
import { useGetTasksQuery, useLoad } from './sync.ts'
import { addTask, submit, useUpdateTasksMutation } from './tasks.ts'

// The cache is read through generated hooks, so a test renders them on a store of its own.
async function setUp({ api, backend, tasks } = createTestApi()) {
  const store = createAppStore(api)
  onTestFinished(setupListeners(store.dispatch))
  const wrapper = ({ children }) => (
    <Provider store={store}>{children}</Provider>
  )
  function useApp() {
    const [updateTasks] = useUpdateTasksMutation()
    return {
      ...useLoad(),
      updateTask: (task, patch) => updateTasks(edit([task], patch)),
    }
  }
  const { result } = renderHook(useApp, { wrapper })
  await waitFor(() => expect(result.current.load.status).toBe('ready'))
  return {
    result,
    store,
    backend,
    tasks,
    shown: () => selectTasks(store.getState()),
  }
}

/** Keeps writes from the backend until the returned function is called. */
function holdWrites(backend) {
  const { promise, resolve } = Promise.withResolvers<void>()
  const { write } = backend
  backend.write = (...args) => promise.then(() => write(...args))
  return resolve
}

afterEach(() => {
  cleanup()
  localStorage.clear()
})

test('a new task shows at once and is then saved', async () => {
  const { store, backend, shown } = await setUp()
  const release = holdWrites(backend)

  await act(async () => void store.dispatch(addTask('Water the plants')))
  expect(shown().at(-1)?.title).toBe('Water the plants')

  release()
  await waitFor(() => expect(store.getState().pending).toEqual([]))
  expect(backend.tasks()).toEqual(shown())
})

test('a write’s result is enough, with no live updates', async () => {
  const mock = createMockApi()
  const { send } = mock.api
  // The server tidies the title, so the result differs from the optimistic patch.
  mock.api.send = ({ tasks }) =>
    send(edit(Object.values(tasks), { title: 'Tidied' }))
  const { result, tasks, shown } = await setUp(mock)

  await act(() => result.current.updateTask(tasks[0], { title: 'tidied' }))
  expect(shown()[0].title).toBe('Tidied')
})

test('a failed change rejects and is undone, and Retry makes it again', async () => {
  const { result, store, backend, tasks, shown } = await setUp()

  backend.failNextWrite()
  await act(async () => {
    const renamed = result.current.updateTask(tasks[0], { title: 'Renamed' })
    await expect(renamed.unwrap()).rejects.toMatchObject({
      error: expect.stringContaining('failed on purpose'),
    })
  })
  expect(shown()).toEqual(tasks)

  const [notice] = selectNotices(store.getState())
  await act(() => store.dispatch(submit(changeOf(notice))).unwrap())
  expect(shown()[0].title).toBe('Renamed')
})

test('two failed writes to one task end as the server has it', async () => {
  const { result, backend, tasks, shown } = await setUp()

  backend.failRate = 1
  await act(() =>
    Promise.all([
      result.current.updateTask(tasks[0], { title: 'First' }),
      result.current.updateTask(tasks[0], { title: 'Second' }),
    ]),
  )
  await waitFor(() => expect(shown()).toEqual(tasks))
})

test('a second store starts with the stored preferences', async () => {
  const { store } = await setUp()
  store.dispatch(themeChosen('dark'))

  expect(createAppStore(createTestApi().api).getState().preferences.theme).toBe(
    'dark',
  )
})

test('a write whose reply is lost is found without the live connection', async () => {
  const testApi = createTestApi()
  testApi.backend.listen = () => () => {}
  const { result, backend, tasks, shown } = await setUp(testApi)
  const { write } = backend
  backend.write = (...args) =>
    write(...args).then(() => Promise.reject(new Error('No reply.')))

  await act(() => result.current.updateTask(tasks[0], { title: 'Renamed' }))
  await waitFor(() => expect(shown()[0].title).toBe('Renamed'))
})

test('focus and a saved write download nothing, and the return of the network does', async () => {
  const { result, backend, tasks } = await setUp()
  const list = vi.spyOn(backend, 'list')
  const fire = (type) => act(async () => window.dispatchEvent(new Event(type)))

  await act(() => result.current.updateTask(tasks[0], { completed: true }))
  await fire('focus')
  expect(list).not.toHaveBeenCalled()

  await fire('online')
  expect(list).toHaveBeenCalledTimes(1)
})

test('a failed refetch leaves the list on screen', async () => {
  const { result, backend, tasks, shown } = await setUp()
  const list = vi
    .spyOn(backend, 'list')
    .mockRejectedValue(new Error('Bad gateway.'))

  await act(() => result.current.loadTasks())
  expect(list).toHaveBeenCalledTimes(1)
  expect(result.current.load.status).toBe('ready')
  expect(shown()).toEqual(tasks)
})

test('a second route gets the tasks from the query’s hook', async () => {
  const { api, tasks } = createTestApi()
  const store = createAppStore(api)
  const { result } = renderHook(() => useGetTasksQuery().data, {
    wrapper: (props) => <Provider store={store} {...props} />,
  })

  await waitFor(() => expect(result.current?.[tasks[0].id]).toEqual(tasks[0]))
})
