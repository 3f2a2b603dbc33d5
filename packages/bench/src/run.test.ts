import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findApp } from '@state-lab/catalog'
import { afterAll, expect, test } from 'vitest'
import { launch } from './browser.ts'
import { openBuilds, serve } from './builds.ts'
import { parseRequest } from './options.ts'
import { terminalReport } from './report/blocks.ts'
import { CONFIGS, SCENARIOS } from './results/names.ts'
import { run } from './run.ts'
import { readResults } from './store.ts'
import { addressOf, visit } from './timing/visit.ts'

// The harness in a real browser. No test here depends on how long anything took.

const TIMEOUT = 240_000
const folder = mkdtempSync(join(tmpdir(), 'bench-smoke-'))
afterAll(() => rmSync(folder, { recursive: true }))

test(
  'a run takes an app through every scenario and saves what it measured',
  async () => {
    const line = 'zustand --only time,size,heap --config windowed-1k --rounds 1 --out run.json'
    const { plan, out } = parseRequest(line.split(' '), folder)
    const results = await run(plan, out, () => {})

    expect(readResults(out)).toEqual(results)
    const [{ timings, size, heap, failures }] = results.apps
    expect(failures).toEqual({})
    expect(Object.keys(timings['windowed-1k'])).toEqual(Object.keys(SCENARIOS))
    expect(Object.keys(size.packages)).toContain('zustand')
    expect(Object.keys(size.packages)).not.toContain('@tanstack/react-virtual')
    expect(heap.rounds).toHaveLength(10)
    expect(terminalReport(results)).toContain('| zustand')
  },
  TIMEOUT,
)

test(
  'a page that shows the wrong thing gives a failure and no sample',
  async () => {
    using builds = openBuilds()
    const page = join(await builds.of(findApp('zustand')), 'index.html')
    const spoil = `onclick = () => (document.querySelector('.title').textContent = 'Wrong')`
    writeFileSync(page, `${readFileSync(page, 'utf8')}<script>${spoil}</script>`)
    await using server = await serve(join(page, '..'))
    await using browser = await launch()

    const amount = { least: 1, most: 1, budgetMs: 0 }
    const steps = ['load', 'toggle'].map((scenario) => ({ scenario, label: scenario, amount }))
    const address = addressOf(server.url, CONFIGS['windowed-1k'])
    const { samples, failure } = await visit(browser, address, steps)

    expect(samples.map(({ label }) => label)).toEqual(['load'])
    expect(failure.error.message).toContain('the title of row 1 as Wrong')
  },
  TIMEOUT,
)
