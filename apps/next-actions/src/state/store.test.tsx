import { createMemoryBackend } from '@state-lab/api/memory'
import { addition, edit } from '@state-lab/domain'
import { sampleTasks } from '@state-lab/domain/samples'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { refresh } from 'next/cache'
import { redirect } from 'next/navigation'
import { startTransition, useState } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { useShownTasks } from './derived.ts'
import { Providers } from './provider.tsx'
import { useApi, useNotices, usePending, useSubmit } from './store.ts'
import { addFromForm, updateTasks } from './tasks/actions.ts'

// Outside Next a Server Action is an async function. These stand in for the router.
vi.mock('@state-lab/next/user', () => ({ currentUser: () => ({ id: 'me' }) }))
vi.mock('next/cache', () => ({ refresh: vi.fn() }))
vi.mock('next/headers', () => ({
  headers: async () =>
    new Headers({
      referer: 'https://elsewhere.example//elsewhere.example?status=active',
    }),
}))
vi.mock('next/navigation', () => ({
  redirect: vi.fn(),
  useRouter: () => undefined,
}))

function setUpServer() {
  const tasks = sampleTasks(3)
  const backend = createMemoryBackend({ tasks })
  /** Each write waits here until the test lets it through. */
  const held: (() => void)[] = []
  const server = { tasks, backend, held, holding: false }
  async function write(change, { key }) {
    if (server.holding) await new Promise<void>((resolve) => held.push(resolve))
    return backend.write(change, { key, since: await backend.list() })
  }
  vi.stubGlobal('taskService', { backend: { write } })
  return server
}

async function setUp() {
  const server = Object.assign(setUpServer(), { holding: true })
  const first = await server.backend.list()
  function useApp() {
    const [list, setList] = useState(first)
    return {
      setList,
      api: useApi(),
      submit: useSubmit(),
      tasks: useShownTasks(list.tasks),
      unanswered: usePending(),
      notices: useNotices()[0],
    }
  }
  const wrapper = ({ children }) => <Providers user="me">{children}</Providers>
  const { result } = renderHook(useApp, { wrapper })
  // As the router does, show the page that the server rendered, in a transition.
  vi.mocked(refresh).mockImplementation(() =>
    startTransition(async () => {
      const list = await server.backend.list()
      startTransition(() => result.current.setList(list))
    }),
  )
  const answerNext = () => act(async () => server.held.shift()?.())
  return { ...server, result, answerNext }
}

function formWith(title) {
  const form = new FormData()
  form.set('title', title)
  return form
}

afterEach(() => {
  cleanup()
  vi.resetAllMocks()
  vi.unstubAllGlobals()
})

test('a new task shows at once, and stays when the refreshed list takes over', async () => {
  const { result, backend, answerNext } = await setUp()
  const { api, submit } = result.current

  await act(
    async () => void submit(addition([api.newTask('Water the plants')])),
  )
  expect(result.current.tasks.at(-1)?.title).toBe('Water the plants')
  expect(backend.tasks()).toHaveLength(3)

  await answerNext()
  await waitFor(() => expect(result.current.unanswered).toEqual([]))
  expect(result.current.tasks).toHaveLength(4)
  expect(result.current.tasks).toEqual(backend.tasks())
})

test('a failed change rejects, and is undone when the last action ends', async () => {
  const { result, backend, tasks, answerNext } = await setUp()
  const { submit } = result.current
  const onFailure = vi.fn()

  await act(async () => {
    submit(edit([tasks[0]], { title: 'Renamed' })).catch(onFailure)
    void submit(edit([tasks[0]], { completed: true }))
  })
  backend.failNextWrite()
  await answerNext()
  await waitFor(() => expect(onFailure).toHaveBeenCalledOnce())
  expect(result.current.tasks[0].title).toBe('Renamed')

  await answerNext()
  await waitFor(() => expect(result.current.unanswered).toEqual([]))
  expect(result.current.tasks[0]).toEqual({ ...tasks[0], completed: true })
  expect(result.current.notices).toMatchObject([{ kind: 'failure' }])
})

test('a refused change returns its reason, and renders no page', async () => {
  setUpServer()
  expect(
    await updateTasks({ ids: 'a', patch: { title: 'New' }, key: '' }),
  ).toBe('A change needs a key.')
  expect(refresh).not.toHaveBeenCalled()
})

test('the form adds a task once, and redirects within this site', async () => {
  const { backend } = setUpServer()
  const form = formWith(' Water the plants ')
  form.set('key', 'one rendering of the page')
  await addFromForm(undefined, form)
  await addFromForm(undefined, form)
  expect(backend.tasks()).toHaveLength(4)
  expect(backend.tasks().at(-1)?.title).toBe('Water the plants')
  expect(redirect).toHaveBeenLastCalledWith('/elsewhere.example?status=active')
})
