// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { readFilters, writeFilters } from './url.ts'

test('only a new status adds a history entry', () => {
  history.replaceState(null, '', '/?rows=all#top')
  const entries = history.length

  writeFilters({ ...readFilters(), search: 'tea', sort: 'title' })
  expect(history.length).toBe(entries)

  writeFilters({ ...readFilters(), status: 'active' })
  expect(history.length).toBe(entries + 1)
  expect(location.search + location.hash).toBe('?rows=all&search=tea&sort=title&status=active#top')
})
