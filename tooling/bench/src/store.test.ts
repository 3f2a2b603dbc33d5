import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { app, around, results, timing } from '../test/fixtures.ts'
import { readResults, saveResults } from './store.ts'

const folder = mkdtempSync(join(tmpdir(), 'bench-store-'))
afterAll(() => rmSync(folder, { recursive: true }))

test('results come back as they were saved, with no draft left behind', () => {
  const timings = { 'all-1k': { toggle: timing(around(5)) } }
  const saved = results([app('a', { timings, compiler: { renders: null, suite: { failed: [] } } })])
  saveResults(join(folder, 'new', 'run.json'), saved)

  expect(readResults(join(folder, 'new', 'run.json'))).toEqual(saved)
  expect(readdirSync(join(folder, 'new'))).toEqual(['run.json'])
})

test('a file that is not a run is refused by name', () => {
  const file = join(folder, 'other.json')
  writeFileSync(file, '{"name": "something else"}')
  expect(() => readResults(file)).toThrow(`${file} is not a results file`)
  writeFileSync(file, JSON.stringify(results([], { sharedSource: undefined })))
  expect(() => readResults(file)).toThrow('of this version of the benchmark')
  expect(() => readResults(join(folder, 'absent.json'))).toThrow('Cannot read')
})
