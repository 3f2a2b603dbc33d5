import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findApp } from '@state-lab/catalog'
import { expect, onTestFinished, test } from 'vitest'
import { sharedVersions } from './environment.ts'
import { describeChanges } from './results/changes.ts'
import { changesSince, sharedSourceHash, sourceHash } from './source.ts'

function hashWith(files, version = '1.0.0') {
  const dir = mkdtempSync(join(tmpdir(), 'bench-source-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  mkdirSync(join(dir, 'src'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  return sourceHash({ dir, libraries: [{ name: 'store', version }] })
}

test('the hash follows code and versions, but not tests, docs, folders or line endings', () => {
  const hash = hashWith({ 'src/a.ts': 'a\n' })
  expect(hashWith({ 'src/a.ts': 'a\r\n', 'src/a.test.ts': 't', 'README.md': 'r' })).toBe(hash)
  expect(hashWith({ 'src/a.ts': 'b\n' })).not.toBe(hash)
  expect(hashWith({ 'src/a.ts': 'a\n' }, '1.0.1')).not.toBe(hash)
})

test('readers are told what has changed since a run, and only that', () => {
  const run = {
    apps: [{ id: 'zustand', source: sourceHash(findApp('zustand')) }],
    sharedSource: sharedSourceHash(),
    environment: { versions: sharedVersions(findApp('zustand')) },
  }
  const warningFor = (differences) => describeChanges(changesSince({ ...run, ...differences }))
  expect(warningFor({})).toBe('')
  expect(
    warningFor({ apps: [...run.apps, { id: 'jotai', source: 'old' }], sharedSource: 'old' }),
  ).toBe('Changed since these figures were measured: jotai and the packages that all apps share.')
  const versions = { ...run.environment.versions, react: '18.0.0' }
  expect(warningFor({ environment: { versions } })).toContain(': the version of react.')
})
