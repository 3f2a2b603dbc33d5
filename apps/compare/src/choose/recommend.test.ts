import { expect, test } from 'vitest'
import { describeChoices } from '../../build/choices.ts'
import { recommend } from './recommend.ts'

const { candidates } = describeChoices(null)
const order = (apps, query) =>
  recommend(apps, new URLSearchParams(query)).ranked.map(({ app }) => app.id)

test.each([
  ['', 'zustand'],
  ['state=nonsense', 'zustand'],
  ['state=server', 'tanstack-query'],
  ['state=local', 'use-reducer'],
  ['state=workflow', 'xstate'],
  ['team=large', 'redux-toolkit'],
  ['style=atoms', 'jotai'],
  ['style=mutable&team=large', 'mobx'],
])('the answers "%s" lead to %s', (query, id) => {
  expect(order(candidates, query)[0]).toBe(id)
})

test('an archived or deliberately plain app is never recommended', () => {
  const ids = order(candidates, 'style=atoms')
  expect(ids.filter((id) => ['recoil', 'context', 'zustand-naive'].includes(id))).toEqual([])
})

test('a measurement decides between equals, unless the intervals overlap', () => {
  const app = (id, speed) => ({ ...candidates[0], recommendable: true, id, facts: { speed } })
  const slow = app('slow', { low: 5, high: 7 })

  expect(order([slow, app('fast', { low: 1, high: 2 })], 'priority=speed')[0]).toBe('fast')
  expect(order([slow, app('close', { low: 4, high: 6 })], 'priority=speed')[0]).toBe('slow')
  expect(order([app('unmeasured'), slow], 'priority=speed')[0]).toBe('slow')
})
