import { expect, test } from 'vitest'
import { align, unify } from './align.ts'

const indexes = (rows) => rows.map(({ left, right }) => [left?.index, right?.index])

test('a changed line sits beside the one most like it, past an inserted comment', () => {
  const rows = align(['const tasks = useStore(all)'], ['// Why', 'const tasks = useAtom(all)'])
  expect(indexes(rows)).toEqual([
    [undefined, 0],
    [0, 1],
  ])
  expect(rows[1].left.words).toEqual([{ start: 14, end: 22 }])
  expect(rows[1].right.words).toEqual([{ start: 14, end: 21 }])
})

test('lines with little in common have no words marked', () => {
  const [{ left, right }] = align(['return state.tasks'], ['export class Model {'])
  expect([left.words, right.words]).toEqual([[], []])
})

test('one column lists the removals of a change before its additions', () => {
  expect(indexes(unify(align(['a', 'b', 'same'], ['c', 'd', 'same'])))).toEqual([
    [0, undefined],
    [1, undefined],
    [undefined, 0],
    [undefined, 1],
    [2, 2],
  ])
})
