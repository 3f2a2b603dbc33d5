import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import type { JSONReport, JSONReportSpec, JSONReportSuite } from '@playwright/test/reporter'
import { scratchFolder } from '../open.ts'

export type SuiteResult = { passed: number; failed: string[] }

const CONFORMANCE = fileURLToPath(import.meta.resolve('@state-lab/conformance/src/bin.ts'))

/** Runs the shared suite on another build of an app. */
export async function runSuite(appDir: string, dist: string): Promise<SuiteResult> {
  await using output = await scratchFolder()
  const report = join(output.path, 'report.json')
  const suite = spawn(
    process.execPath,
    [
      CONFORMANCE,
      `--app=${appDir}`,
      `--dist=${dist}`,
      `--output=${join(output.path, 'results')}`,
      '--reporter=json',
      // That check starts a dev server, so it says nothing of this build.
      '--grep-invert=development.spec',
    ],
    {
      stdio: ['ignore', 'ignore', 'pipe'],
      env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
    },
  )
  const [stderr] = await Promise.all([text(suite.stderr), once(suite, 'close')])
  if (!existsSync(report)) throw new Error(`The suite did not start.\n${stderr}`)
  return resultOf(JSON.parse(readFileSync(report, 'utf8')) as JSONReport)
}

/** A suite that broke down, or ran nothing, is an error rather than a result. */
export function resultOf({ suites, errors }: Pick<JSONReport, 'suites' | 'errors'>): SuiteResult {
  const specs = suites.flatMap(specsOf)
  if (errors.length > 0 || specs.length === 0) {
    throw new Error(['The suite did not finish.', ...errors.map((e) => e.message)].join('\n'))
  }
  const failed = specs.filter(({ tests }) => tests.some(({ status }) => status !== 'expected'))
  return { passed: specs.length - failed.length, failed: failed.map(({ title }) => title) }
}

const specsOf = ({ specs, suites = [] }: JSONReportSuite): JSONReportSpec[] => [
  ...specs,
  ...suites.flatMap(specsOf),
]
