import { expect, test } from 'vitest'
import { resultOf } from './suite.ts'

const spec = (title, status) => ({ title, tests: [{ status }] })

test('tests that failed or never ran are named, at any depth', () => {
  const nested = { specs: [spec('renames', 'unexpected'), spec('deletes', 'skipped')] }
  const suites = [{ specs: [spec('adds', 'expected')], suites: [nested] }]
  expect(resultOf({ suites, errors: [] })).toEqual({ passed: 1, failed: ['renames', 'deletes'] })
})

test('a suite that broke down or ran nothing is not a pass', () => {
  const suites = [{ specs: [spec('adds', 'expected')] }]
  expect(() => resultOf({ suites, errors: [{ message: 'No browser' }] })).toThrow('No browser')
  expect(() => resultOf({ suites: [], errors: [] })).toThrow('did not finish')
})
