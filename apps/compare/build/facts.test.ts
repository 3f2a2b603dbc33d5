import { formatKb } from '@state-lab/bench/results'
import { sourceHash } from '@state-lab/bench/source'
import { findApp } from '@state-lab/catalog'
import { expect, test } from 'vitest'
import { POOR } from '../src/choose/shortfall.ts'
import { changedApps, factsOf, figuresOf, transitionsFact } from './facts.ts'
import { readResults } from './results.ts'

test.each([
  [0, true, true, /can be.*always agreed/, false],
  [2, true, true, /for a moment/, false],
  [2, false, true, /went on showing different/, true],
  [0, false, true, /went on showing an old/, true],
  [0, true, false, /cannot be/, true],
])(
  '%i torn commits, settled: %s, interruptible: %s',
  (tornCommits, settled, interruptible, says, poor) => {
    const { value, text } = transitionsFact({
      tearing: { one: { tornCommits, settled, staysTorn: !settled && tornCommits > 0 } },
      interruptible,
    })
    expect(text).toMatch(says)
    expect(value >= POOR).toBe(poor)
  },
)

test('a server-rendered app says that it borrows its twin’s figures, except for its download', () => {
  const results = readResults()
  const [twin, app] = ['zustand', 'next-zustand'].map((id) => factsOf(findApp(id), results).heap)
  expect(app).toEqual({ ...twin, text: twin.text.replace(/\.$/, ' (without Next.js).') })
  const { size } = factsOf(findApp('next-zustand'), results)
  expect(size.text).toContain('Next.js included')
  expect(figuresOf(findApp('next-zustand'), results)).toEqual({ size: formatKb(size.value) })
})

test('an app counts as changed when its source is not the one that was measured', () => {
  const apps = [
    { id: 'jotai', source: sourceHash(findApp('jotai')) },
    { id: 'zustand', source: 'older' },
  ]
  expect(changedApps({ ...readResults(), apps })).toContain('zustand')
  expect(changedApps({ ...readResults(), apps })).not.toContain('jotai')
})
