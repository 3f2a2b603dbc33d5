import { expect, test } from 'vitest'
import { app, around, results, timing } from '../../test/fixtures.ts'
import { claims, timingRows } from './index.ts'

const toggles = (byConfig) => ({
  timings: Object.fromEntries(
    Object.entries(byConfig).map(([config, samples]) => [config, { toggle: timing(samples) }]),
  ),
})
const heap = (loaded) => ({ heap: { loaded: { 'all-1k': loaded }, rounds: [1, 1] } })
const claimed = (subject, ...apps) =>
  claims(results(apps)).filter((claim) => claim.subject === subject)

test('rows carry a ratio to the baseline and say which apps tie for best', () => {
  const apps = Object.entries({ 'use-reducer': 10, zustand: 5, jotai: 5.01 }).map(([id, ms]) =>
    app(id, toggles({ 'all-1k': around(ms) })),
  )
  expect(timingRows(results([...apps, app('mobx')]), 'all-1k', 'toggle', 'main')).toMatchObject([
    { ratio: undefined, tiedForBest: false, count: 9 },
    { ratio: { value: expect.closeTo(0.5), verdict: 'faster' }, tiedForBest: true },
    { tiedForBest: true },
  ])
})

test('each quoted size is judged alone, against the core and not what our app adds', () => {
  const size = { library: 8000, core: { imports: ['zustand'], first: 2500, all: 2500 } }
  const held = claimed('Zustand, gzipped', app('zustand', { size })).filter(
    ({ verdict }) => verdict === 'holds',
  )
  expect(held.map(({ quoted, sources }) => `${quoted} ${sources.join()}`)).toEqual(['2 kB A,D'])
})

test('a quoted time is judged as a ratio, and never in milliseconds', () => {
  const apps = Object.entries({ 'use-reducer': 30, context: 150, jotai: 30 }).map(([id, ms]) =>
    app(id, toggles({ 'all-1k': around(ms) })),
  )
  expect(claimed('Context, update', ...apps)[0].verdict).toBe('holds')
  expect(claimed('Jotai, update', ...apps)[0].verdict).toBe('does not hold')
  expect(claimed('Local state, update', ...apps)[0].verdict).toBe('cannot be tested here')
})

test('a time that cannot tell a quoted ratio from others is inconclusive', () => {
  const local = app('use-reducer', toggles({ 'all-1k': around(30) }))
  const noisy = app('context', toggles({ 'all-1k': [[90], [150], [240]] }))
  expect(claimed('Context, update', local, noisy)[0].verdict).toBe('inconclusive')

  // The quoted 1.17× would be accepted of an app that is no slower at all.
  const loading = (id, ms) => app(id, { timings: { 'all-1k': { load: timing(around(ms)) } } })
  const [claim] = claimed('Zustand, first render', loading('use-reducer', 12), loading('zustand', 14))
  expect(claim.verdict).toBe('inconclusive')
})

test('a quoted heap holds within ten points', () => {
  const verdictAt = (bytes) =>
    claimed('Valtio against local state', app('use-reducer', heap(100)), app('valtio', heap(bytes)))
  expect(verdictAt(135)).toMatchObject([{ quoted: '+29%', measured: '+35%', verdict: 'holds' }])
  expect(verdictAt(140)).toMatchObject([{ verdict: 'does not hold' }])
})

test('claims about renders follow the counts', () => {
  const rendering = (id, rows) => {
    const counts = { renders: rows + 1, rows }
    return app(id, { renders: { toggle: counts, theme: counts, notice: counts } })
  }
  const apps = Object.entries({ context: 1000, 'context-split': 1000, recoil: 1, 'zustand-naive': 999 })
  const judged = claims(results(apps.map(([id, rows]) => rendering(id, rows))))
  expect(judged.filter(({ topic }) => topic === 'Renders').map(({ verdict }) => verdict)).toEqual([
    'holds',
    'holds',
    'does not hold',
    'does not hold',
  ])
})

test('with nothing measured, no claim is judged', () => {
  const verdicts = new Set(claims(results([])).map(({ verdict }) => verdict))
  expect(verdicts).toEqual(new Set(['cannot be tested here']))
})
