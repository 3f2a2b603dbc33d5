// Each config in the REST fork's README, on the real framework where Debian has it, or on a mock.
import { join } from 'node:path'
import { canRun, findApp } from '@state-lab/catalog'
import { expect, test } from 'vitest'
import { jsonServer, laravel, postgrest, rails, startMock } from './api-mocks.ts'
import { pythonWith, startPythonApi } from './api-servers.ts'
import { linkedFork } from './linked-fork.ts'
import { followRecipe } from './recipe.ts'
import { tempFolder } from './support.ts'

function real(name, modules, packages, script) {
  return (skip) => {
    const python = pythonWith(modules)
    skip(!canRun(python, name, packages))
    return startPythonApi(python, script)
  }
}

const APIS = {
  'Django REST Framework': real(
    'Django REST Framework',
    'rest_framework',
    'python3-djangorestframework',
    'drf_api.py',
  ),
  FastAPI: real('FastAPI', 'fastapi, uvicorn', 'python3-fastapi python3-uvicorn', 'fastapi_api.py'),
  Rails: () => startMock(rails()),
  Laravel: () => startMock(laravel()),
  PostgREST: () => startMock(postgrest()),
  'json-server': () => startMock(jsonServer()),
}

test.for(Object.keys(APIS))('the config for %s', { timeout: 120_000 }, async (name, { skip }) => {
  const url = await APIS[name](skip)
  const dir = tempFolder()
  const { run } = await linkedFork(findApp('zustand'), 'rest', dir)
  followRecipe(dir, name)
  await run('tsc')
  const { createRestBackend } = await import(join(dir, 'src/rest/backend.ts'))
  const backend = createRestBackend(url)
  const since = await backend.list()
  const write = (change) => backend.write(change, { key: 'key', since })
  const onServer = async () => (await createRestBackend(url).list()).tasks
  expect(since.tasks).toHaveLength(150)

  const [first, last] = [since.tasks[0], since.tasks.at(-1)]
  await write({ type: 'remove', ids: [last.id] })
  await write({ type: 'add', tasks: [{ id: 'new', title: 'Café' }] })
  await write({ type: 'update', ids: [first.id, 'new'], patch: { completed: true } })
  await write({ type: 'add', tasks: [last] })

  const tasks = await onServer()
  expect(tasks).toHaveLength(151)
  expect(tasks.filter(({ completed }) => completed)).toMatchObject([
    { title: 'Task 1' },
    { title: 'Café' },
  ])
  expect(tasks.at(-1).title).toBe('Task 150')
  expect((await backend.list()).tasks).toHaveLength(151)

  if (name === 'json-server') return
  const tooLong = write({ type: 'update', ids: ['new'], patch: { title: 'x'.repeat(21) } })
  await expect(tooLong).rejects.toThrow(/\b20\b/)
})
