import { expect, test } from 'vitest'
import { USUAL_CELLS } from '../plan.ts'
import { cellsIn, CONFIGS, keysOf, SCENARIOS } from '../results/names.ts'
import { inTurn, labelOf, pagesOf, stepsOf } from './schedule.ts'

const describe = ({ scenario, label }) => label ?? `warm up ${scenario}`

test('slowed configurations share a page with their originals, and the compiled one does not', () => {
  const pages = pagesOf(cellsIn(keysOf(CONFIGS), ['rename']))
  expect(pages.map((cells) => cells.map(({ config }) => config))).toEqual([
    ['all-1k', 'all-1k-4x'],
    ['windowed-1k', 'windowed-1k-4x'],
    ['windowed-10k', 'windowed-10k-4x'],
    ['all-1k-compiled'],
  ])
})

test('the scored actions have the same pages whatever else a run times', () => {
  const everything = pagesOf(cellsIn(keysOf(CONFIGS), keysOf(SCENARIOS)))
  const labels = (pages) => pages.map((cells) => cells.map(labelOf).sort())
  expect(labels(everything)).toEqual(expect.arrayContaining(labels(pagesOf(USUAL_CELLS))))
})

test('each action is warmed up once, and marking all only after the others are timed', () => {
  const cells = cellsIn(['all-1k', 'all-1k-4x'], ['markAll', 'search', 'toggle', 'load'])
  const { warmUps, steps } = stepsOf(cells)
  expect(warmUps.map(describe)).toEqual(['warm up toggle', 'warm up search'])
  expect([...new Set(steps.map(describe))]).toEqual([
    'all-1k toggle',
    'all-1k-4x toggle',
    'all-1k search',
    'warm up markAll',
    'all-1k markAll',
  ])
})

test('actions on one task are made in every quarter of the list, in one pass down it', () => {
  const { steps } = stepsOf(cellsIn(['all-1k'], ['toggle', 'remote']))
  expect(steps.map(({ place }) => Math.floor(place * 4))).toEqual([0, 0, 1, 1, 2, 2, 3, 3])
})

test('every turn has every app, and each app follows every other in some turn', () => {
  const turns = Array.from({ length: 20 }, (_, turn) => inTurn(['a', 'b', 'c'], turn))
  expect(new Set(turns.map((order) => order.toSorted().join('')))).toEqual(new Set(['abc']))
  expect(new Set(turns.flatMap(([x, y, z]) => [x + y, y + z])).size).toBe(6)
})
