import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempFolder } from '../test/support.ts'
import { projectRoot, storeSettings } from './settings.ts'

test('by default, twelve tasks go in a file that the whole workspace shares', () => {
  const file = join(import.meta.dirname, '../../../.data/tasks.db')
  expect(storeSettings({}, {})).toEqual({ file, seed: 12 })
  expect(storeSettings({}, { TASKS_DB: '', TASKS_SEED: '' })).toEqual({ file, seed: 12 })
})

test('a project that holds a copy of the server is its own root, even inside another', () => {
  const outer = tempFolder()
  const project = join(outer, 'apps', 'mine')
  const source = join(project, 'src', 'server')
  mkdirSync(source, { recursive: true })
  for (const folder of [outer, project]) writeFileSync(join(folder, 'package.json'), '{}')
  expect(projectRoot(source)).toBe(project)
})

test('a relative TASKS_DB starts from where the command was typed', () => {
  const INIT_CWD = tempFolder()
  expect(storeSettings({}, { TASKS_DB: 'my.db', INIT_CWD }).file).toBe(join(INIT_CWD, 'my.db'))
})

test.each(['many', '-1', '1.5', '50001'])('TASKS_SEED=%s is refused', (TASKS_SEED) => {
  expect(() => storeSettings({}, { TASKS_SEED })).toThrow(
    `TASKS_SEED must be a whole number from 0 to 50000, not "${TASKS_SEED}".`,
  )
})
