import { createMockApi } from '@state-lab/api/testing'
import { edit, type Task } from '@state-lab/domain'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createAppStore } from './store.ts'
import { apiIn, resultOf, serverApi } from './sync.ts'
import { submit } from './tasks.ts'

// Edits that you are likely to make to this app.

const { getProjects, getTask } = serverApi.injectEndpoints({
  endpoints: (build) => ({
    getProjects: build.query<{ name: string }[], void>({
      query: () => 'projects',
    }),
    getTask: build.query<Task | undefined, string>({
      queryFn: (id, { extra }) =>
        resultOf(
          apiIn(extra)
            .load()
            .then((tasks) => tasks.find((task) => task.id === id)),
        ),
      providesTags: (_task, _error, id) => [{ type: 'Task', id }],
    }),
  }),
}).endpoints

test('a second entity is an endpoint with a URL', async () => {
  const fetch = vi
    .spyOn(globalThis, 'fetch')
    .mockResolvedValue(Response.json([{ name: 'Garden' }]))
  onTestFinished(() => fetch.mockRestore())
  const store = createAppStore(createMockApi().api)

  const projects = await store.dispatch(getProjects.initiate()).unwrap()
  expect(projects).toEqual([{ name: 'Garden' }])
  expect(new Request(fetch.mock.calls[0][0]).url).toMatch(/\/api\/projects$/)
})

test('a saved write reaches a query for one task, with no live updates', async () => {
  const { api, tasks } = createMockApi()
  const store = createAppStore(api)
  await store.dispatch(getTask.initiate(tasks[0].id))

  await store.dispatch(submit(edit([tasks[0]], { title: 'Renamed' })))
  await expect
    .poll(() => getTask.select(tasks[0].id)(store.getState()).data?.title)
    .toBe('Renamed')
})
