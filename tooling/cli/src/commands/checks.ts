import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { answersOf, listApps, workspaceRoot } from '@state-lab/catalog'
import { requireApp } from '../arguments.ts'
import type { Command, Input } from '../command.ts'
import { describeLeftOut, MAIN_TESTS, testTasks, UNIT_TESTS } from '../test-tiers.ts'
import { runTool } from '../tools.ts'
import { runTurbo } from '../turbo.ts'

const force = { help: 'Ignore cached results' }

export const test: Command = {
  name: 'test',
  summary: 'Run the quick tests, or every test of one app',
  args: ['[id]'],
  flags: { all: { help: 'Run every test of every app and package' }, force },
  details: `The quick tests are the unit tests, and each app's main behaviour in a browser.
What passed before, and has not changed since, is not run again.

Environment
  CHROME_PATH  The browser to test in (default: an installed Chrome, or one that is set up for you)`,
  async run(input) {
    // A browser test keeps a browser, a server and a runner busy, and each may use several threads.
    const concurrency = Math.max(3, Math.floor(availableParallelism() / 2))
    const runTests = (...tasks: string[]) =>
      runTasks(input, [...tasks, `--concurrency=${concurrency}`, '--output-logs=new-only'])
    if (input.args.length > 0 || input.flags.has('all')) return runTests(...testTasks().keys())

    // Two runs, because the second is cached by the builds that the first one makes.
    await runTests(UNIT_TESTS, ...listApps().map(({ packageName }) => `${packageName}#build`))
    await runTests(`@state-lab/conformance#${MAIN_TESTS}`)
    const verdict = process.exitCode ? 'Some of the quick tests failed.' : 'The quick tests passed.'
    console.log(`${verdict} ${describeLeftOut(input.program)}`)
    const { staleNotice } = await import('@state-lab/bench/source')
    const stale = staleNotice()
    if (stale) console.log(`\nThe published results are out of date. ${stale}`)
  },
}

export const typecheck: Command = {
  name: 'typecheck',
  summary: 'Check the types of everything, or of one app',
  args: ['[id]'],
  flags: { force },
  run: (input) => runTasks(input, ['typecheck', '--concurrency=100%', '--output-logs=errors-only']),
}

export const lint: Command = {
  name: 'lint',
  summary: 'Check the code and its formatting, and look for unused code and dependencies',
  flags: { fix: { help: 'Repair what can be repaired' } },
  async run({ flags }) {
    const fix = flags.has('fix')
    // The folders are named, so that a fork made inside the checkout is left out.
    const lintArgs = ['--type-aware', '--deny-warnings', 'apps', 'packages', 'tooling']
    const passed = [
      await runTool('oxlint', fix ? ['--fix', ...lintArgs] : lintArgs),
      await runTool('oxfmt', fix ? [] : ['--check']),
      await runTool('knip', ['--no-config-hints']),
    ]
    if (passed.includes(false)) process.exitCode = 1
  },
}

export const refresh: Command = {
  name: 'refresh',
  summary: 'Bring the records and links that quote source code up to date, after an edit',
  details: `It rewrites each twin.diff, each migration's based-on.txt, the table of differences
in the docs, and the links from features.json and migration.json to lines of code. Read the result
in git diff.`,
  async run() {
    if (!(await runTurbo(['refresh', '--continue', '--log-order=grouped']))) process.exitCode = 1
  },
}

async function runTasks({ args: [id], flags }: Input, tasks: string[]) {
  // Saves compiling Vite, Vitest and Playwright again for every app.
  process.env.NODE_COMPILE_CACHE ??= join(workspaceRoot, 'node_modules/.cache/compiled')
  const passed = await runTurbo([
    ...tasks,
    // One failure hides no other, and each task's output stays in one piece.
    '--continue=dependencies-successful',
    '--log-order=grouped',
    ...(id === undefined ? [] : filtersFor(id)),
    ...(flags.has('force') ? ['--force'] : []),
  ])
  if (!passed) process.exitCode = 1
}

/** An app's recipes are tested by the package that holds their tests. */
function filtersFor(id: string): string[] {
  const app = requireApp(id, 'Name an app.')
  const recipes = answersOf(app).length > 0 ? ['@state-lab/recipes'] : []
  return [app.packageName, ...recipes].map((name) => `--filter=${name}`)
}
