import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findApp } from '@state-lab/catalog'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { openFuzzer } from './fuzzer.ts'
import { KNOWN_SEQUENCES } from './known-sequences.ts'
import { KINDS } from './page/steps.ts'
import { formatSteps, parseSteps } from './replay.ts'
import { describeResult } from './report.ts'

vi.setConfig({ testTimeout: 180_000, hookTimeout: 180_000 })

const scratch = mkdtempSync(join(tmpdir(), 'fuzz-'))
let fuzzer

beforeAll(async () => {
  vi.stubEnv('NODE_ENV', 'production')
  fuzzer = await openFuzzer()
})

afterAll(async () => {
  await fuzzer?.close()
  rmSync(scratch, { recursive: true, force: true })
})

/** Builds the Zustand app with faults planted on the way. Its source is left alone. */
async function buildWith(replacements: [sound: string, faulty: string][], file = 'tasks.ts') {
  const outDir = mkdtempSync(join(scratch, 'dist-'))
  const unused = new Set(replacements)
  function transform(source, path) {
    if (!path.endsWith(`/state/${file}`)) return undefined
    return replacements.reduce((code, pair) => {
      if (code.includes(pair[0])) unused.delete(pair)
      return code.replace(...pair)
    }, source)
  }
  await build({
    root: findApp('zustand').dir,
    logLevel: 'error',
    build: { outDir },
    plugins: [{ name: 'plant-faults', enforce: 'pre', transform }],
  })
  expect([...unused], 'code to replace that the app no longer has').toEqual([])
  return outDir
}

const replay = async (dist, steps) =>
  (await fuzzer.run(dist, { replay: parseSteps(steps) })).outcome

test('a sound app passes, and every kind of step really runs', async () => {
  const { outcome, sequences, counts } = await fuzzer.run(await buildWith([]), {
    runs: 60,
    seed: 1,
    known: KNOWN_SEQUENCES,
  })

  expect(outcome).toBeUndefined()
  expect(sequences).toBe(60 + KNOWN_SEQUENCES.length)
  expect(Object.keys(counts).sort()).toEqual(KINDS.toSorted())
})

test('a snapshot-and-restore rollback is caught, shrunk and replayed', async () => {
  const dist = await buildWith([
    ['async submit(change) {', '$& const snapshot = selectTasks(get());'],
    ['} catch (error) {', '$& set({ confirmed: snapshot });'],
  ])
  // It looks right as long as nothing overlaps.
  expect((await replay(dist, 'answer,toggle,refuse')).fault).toBeUndefined()

  const result = await fuzzer.run(dist, { runs: 40, seed: 1 })
  const { ran, fault } = result.outcome
  expect(fault.problem).toBe('The page is wrong.')
  expect(ran.length).toBeLessThanOrEqual(6)

  expect(describeResult('zustand', result, 0)).toContain(`zustand --replay ${formatSteps(ran)}`)
  expect(await replay(dist, formatSteps(ran))).toEqual(result.outcome)
})

test('a row that flickers back is caught, though the step ends right', async () => {
  const dist = await buildWith([
    ['async submit(change) {', '$& const before = get().confirmed;'],
    [
      "'tasks/saved',\n        )",
      `$&; const { confirmed } = get();
       set({ confirmed: before }); setTimeout(() => set({ confirmed }))`,
    ],
  ])
  const { fault } = await replay(dist, 'answer,toggle,answer')

  expect(fault.problem).toBe('The list flickered on the way.')
  expect(fault.actual[0]).toBe('[ ] Sketch the onboarding flow')
})

test('an update lost between two pushes to tasks that are off screen is caught', async () => {
  // Like reading the tree that React last committed, which lags when no row has had to render.
  const dist = await buildWith(
    [
      ['listWithDelta(confirmed, delta)', 'listWithDelta(lastCommitted(confirmed, delta), delta)'],
      [
        'export function syncWithServer',
        `let stale
       function lastCommitted(confirmed, delta) {
         const titles = Array.from(document.querySelectorAll('.title'), (row) => row.textContent)
         const offScreen = ({ id }) => confirmed.some((task) => task.id === id && !titles.includes(task.title))
         const windowed = document.querySelector('[aria-setsize]')
         if (!windowed || delta.tasks.length === 0 || !delta.tasks.every(offScreen)) return confirmed
         setTimeout(() => (stale = undefined))
         return (stale ??= confirmed)
       }
       $&`,
      ],
    ],
    'sync.ts',
  )
  // It takes both a long list and a burst.
  expect((await replay(dist, 'answer,burst.0.1')).fault).toBeUndefined()
  const { fault, story } = await replay(dist, 'otherImport,answer,burst.0.1')
  expect(fault.problem).toBe('The page is wrong.')
  expect(story.at(-1)).toContain('grows to hold every row')

  const { outcome } = await fuzzer.run(dist, { runs: 40, seed: 1 })
  expect(outcome.ran.map(({ kind }) => kind)).toEqual(['otherImport', 'answer', 'burst'])
})

test('a wrong request and an unhandled rejection are caught, though the screen is right', async () => {
  const dist = await buildWith([
    ['await api.send(change)', 'await api.send({ ...change, id: String(Math.random()) })'],
    ['async submit(change) {', "$& if (change.type === 'add') Promise.reject(Error('Planted'));"],
  ])

  const { fault } = await replay(dist, 'answer,toggle,loseReply,retry')
  expect(fault.expected).toContainEqual(expect.stringMatching(/^sent #1: update/))
  expect(fault.actual).toContainEqual(expect.stringMatching(/^sent #2: update/))

  expect((await replay(dist, 'answer,add')).fault.problem).toContain('Planted')
})

test('a folder with no build is named', async () => {
  await expect(fuzzer.run(scratch, { runs: 1, seed: 1 })).rejects.toThrow(`no build in ${scratch}`)
})
