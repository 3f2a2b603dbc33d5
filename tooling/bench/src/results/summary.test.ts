import { expect, test } from 'vitest'
import { app, around, results, timedAt, timing } from '../../test/fixtures.ts'
import { agreement, figuresCsv, findings, scoreOf, secondLibraries, summaries, tearingOf, toCsv, trustNotes } from './index.ts'

const runOf = (times, parts) =>
  results(Object.entries({ 'use-reducer': 10, ...times }).map(([id, ms]) => app(id, timedAt(ms))), parts)

const repeatOf = (times) => ({
  repeat: { timings: Object.fromEntries(runOf(times).apps.map(({ id, timings }) => [id, timings])) },
})

test('the score is the geometric mean of seven ratios, and loading is not among them', () => {
  const run = runOf({ mobx: 10 })
  run.apps[1].timings['windowed-10k'].markAll = timing(around(10 * 2 ** 7))
  run.apps[1].timings['windowed-10k'].load = timing(around(9999))
  expect(scoreOf(run, 'mobx').value).toBeCloseTo(2)
})

test('an app that lacks one of the actions has no score, and comes last', () => {
  const run = runOf({ jotai: 1, mobx: 5 })
  delete run.apps[1].timings['all-1k'].add
  expect(summaries(run).map(({ app: { id }, score }) => [id, score?.verdict])).toEqual([
    ['mobx', 'faster'],
    ['use-reducer', 'tie'],
    ['jotai', undefined],
  ])
})

test('two runs are compared by their widest gap and their reversed verdicts', () => {
  const agreeing = agreement(runOf({ mobx: 20, jotai: 5 }, repeatOf({ mobx: 21, jotai: 5 })))
  expect(agreeing.scores[0]).toMatchObject({ id: 'mobx', gap: expect.closeTo(0.05) })
  expect(agreeing.reversed).toEqual([])

  const run = runOf({ mobx: 20 }, repeatOf({ mobx: 5 }))
  expect(agreement(run).reversed).toContain('mobx score')
  expect(trustNotes(run).at(-1).text).toMatch(/300.0% at most.*these reversed: mobx score/)
})

test('a second run of fewer apps says how many it had', () => {
  const run = runOf({ mobx: 20, jotai: 5 }, repeatOf({ mobx: 21 }))
  expect(trustNotes(run).at(-1).text).toMatch(/only 2 of the 3 apps.*5.0% at most/)
})

test('the controls are reported as measured, and the lack of a second run is said', () => {
  const [copy, planted] = [10.3, 12].map((ms) => timedAt(ms).timings)
  const controls = { app: 'use-reducer', copy, planted, nothing: { 'all-1k': timing(around(0.4)) } }
  expect(trustNotes(runOf({}, { controls })).map(({ text }) => text)).toEqual([
    expect.stringContaining('scored 1.03×'),
    expect.stringContaining('0.4 ms of script'),
    expect.stringContaining('reported as 2.0'),
    expect.stringContaining('not been checked'),
  ])
})

test('a finding is dropped when the figures contradict its title', () => {
  expect(findings(runOf({ mobx: 9, redux: 12, jotai: 30 }))).toMatchObject([
    { title: expect.stringContaining('not for its speed'), text: expect.stringMatching(/10 ms.*2 of the other 3.*jotai.*30 ms/) },
  ])
  expect(findings(runOf({ mobx: 9, signals: 50, jotai: 30 }))).toEqual([])
})

test.each([
  [{ tornCommits: 0, settled: true }, 'no tearing'],
  [{ tornCommits: 2, settled: true }, 'for a moment'],
  [{ tornCommits: 2, settled: false, staysTorn: true }, 'stays torn'],
  [{ tornCommits: 2, settled: false, staysTorn: false }, 'stays out of date'],
])('%o is "%s"', (tearing, words) => expect(tearingOf(tearing)).toBe(words))

test('a second library is one that is no part of the core', () => {
  const libraries = ['redux', 'react-redux', 'reselect'].map((name) => ({ name }))
  const packages = { redux: 1000, 'react-redux': 2000, reselect: 900 }
  const size = { packages, core: { imports: ['redux', 'react-redux/hooks'] } }
  expect(secondLibraries({ libraries, size })).toEqual(['reselect 0.9 kB'])
})

test('the CSV has one figure a line, and quotes what needs it', () => {
  const lines = figuresCsv(runOf({ mobx: 20 })).split('\n')
  expect(lines).toContain('mobx,update score,,,x use-reducer,2,2,2,slower')
  expect(lines).toContain('mobx,state lines,,,lines,100,,,')
  expect(toCsv(['a', 'b'], [['x, "y"', 1 / 3]])).toBe('a,b\n"x, ""y""",0.333\n')
})
