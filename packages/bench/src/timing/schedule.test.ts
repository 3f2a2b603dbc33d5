import { expect, test } from 'vitest'
import { CONFIGS, keysOf } from '../results/names.ts'
import { cellsOf, inTurn, pagesOf, stepsOf } from './schedule.ts'

const describe = ({ scenario, label }) => label ?? `warm up ${scenario}`

test('slowed configurations share a page with their originals, and the compiled one does not', () => {
  expect(pagesOf(keysOf(CONFIGS))).toEqual([
    ['all-1k', 'all-1k-4x'],
    ['windowed-1k', 'windowed-1k-4x'],
    ['windowed-10k', 'windowed-10k-4x'],
    ['all-1k-compiled'],
  ])
})

test('the load comes first, and each action is warmed up once before it is timed', () => {
  const cells = cellsOf(['all-1k', 'all-1k-4x'], ['search', 'toggle', 'load'])
  expect(stepsOf(cells).map(describe)).toEqual([
    'all-1k load',
    'warm up toggle',
    'all-1k toggle',
    'all-1k-4x toggle',
    'warm up search',
    'all-1k search',
  ])
})

test('every round has every app, and starts with another', () => {
  const rounds = [0, 1, 2].map((round) => inTurn(['a', 'b', 'c'], round))
  expect(rounds.map((order) => order.toSorted().join(''))).toEqual(['abc', 'abc', 'abc'])
  expect(new Set(rounds.map(([first]) => first)).size).toBe(3)
})
