import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { answersOf, listApps } from '@state-lab/catalog'
import { expect, test } from 'vitest'
import { keyLinesIn } from './key-lines.ts'

test('a comment marks the whole statement below it, up to the next comment', () => {
  const code = `// One
// and two.
run(() => {
  work()
})

/** Three. */
function outer() {
  // Four.
  inner()
  other()
}`
  expect(keyLinesIn(code.split('\n'))).toEqual([
    { note: 'One and two.', start: 2, end: 5 },
    { note: 'Three.', start: 7, end: 8 },
    { note: 'Four.', start: 9, end: 10 },
  ])
})

test('every answer explains at least two of its lines', () => {
  const unexplained = listApps()
    .flatMap(answersOf)
    .filter(({ app, files }) => {
      const linesOf = (path) => readFileSync(join(app.dir, path), 'utf8').split('\n')
      return files.flatMap((path) => keyLinesIn(linesOf(path))).length < 2
    })
  expect(unexplained.map(({ dir }) => dir)).toEqual([])
})
