import { timingRows } from '../results/figures.ts'
import { formatKb, formatMachine, formatMb, formatMs } from '../results/format.ts'
import { CAVEATS, METHOD, type Note } from '../results/method.ts'
import { BASELINE, type Config, CONFIGS, keysOf, METRICS, SCENARIOS } from '../results/names.ts'
import { ENOUGH_PAGES } from '../results/statistics.ts'
import type { AppResult, Results } from '../results/types.ts'
import {
  compilerTable,
  concurrencyTable,
  failuresTable,
  heapTable,
  rendersTable,
  sizeTable,
} from './apps.ts'
import { MISSING, paragraphs, table, titled } from './table.ts'
import { ratioText, timeTables } from './times.ts'
import { claimTables, plantedTable, targetsTable } from './verdicts.ts'

function provenance({ kind, finished, startedAt, rounds, seconds, environment }: Results) {
  const name = finished ? `A ${kind} run` : 'An unfinished run'
  const length = seconds < 120 ? `${seconds} seconds` : `${Math.round(seconds / 60)} minutes`
  const turns = rounds === 1 ? '1 round' : `${rounds} rounds`
  const warning =
    rounds > 0 && rounds < ENOUGH_PAGES
      ? ' That is too few rounds to tell any two times apart.'
      : ''
  return `${name} of ${startedAt.slice(0, 10)} (${turns}, ${length}) on ${formatMachine(environment)}.${warning}`
}

function headline(results: Results) {
  const toggles = (['all-1k', 'windowed-10k'] as const).map((config) =>
    timingRows(results, config, 'toggle', 'main'),
  )
  const toggleCells = (app: AppResult) =>
    toggles.map((rows) => {
      const row = rows.find((candidate) => candidate.app === app)
      if (!row) return MISSING
      return [`${formatMs(row.time.value)} ms`, ratioText(row)].filter(Boolean).join(' · ')
    })
  return paragraphs(
    table(
      [
        'App',
        'Library, gzipped',
        'State lines',
        'Renders a toggle',
        'Toggle, 1,000 rows',
        'Toggle, 10,000 windowed',
        'Heap, 10,000',
      ],
      results.apps.map((app) => [
        `\`${app.id}\``,
        app.size ? formatKb(app.size.library) : MISSING,
        String(app.stateLines),
        String(app.renders?.toggle.renders ?? MISSING),
        ...toggleCells(app),
        app.heap ? formatMb(app.heap.loaded['windowed-10k']) : MISSING,
      ]),
    ),
    `Times are median main-thread time for the whole action, then the ratio to \`${BASELINE}\`, marked “tie” where the data cannot separate the two. ${provenance(results)}`,
  )
}

const notes = (list: Note[]) => list.map(({ title, text }) => `- **${title}.** ${text}`).join('\n')

const folded = (summary: string, body: string) =>
  body && paragraphs(`<details>\n<summary>${summary}</summary>`, body, '</details>')

const timesForDocs = (results: Results, config: Config) =>
  titled(
    `### ${CONFIGS[config].label}`,
    paragraphs(
      timeTables(results, config, 'main'),
      folded(METRICS.frame.label, timeTables(results, config, 'frame')),
      folded(METRICS.script.label, timeTables(results, config, 'script')),
    ),
  )

/** What goes between `<!-- results:name -->` and `<!-- /results:name -->` in a document. */
export const BLOCKS: Record<string, (results: Results) => string> = {
  headline,
  run: provenance,
  scenarios: () =>
    table(
      ['Scenario', 'Name', 'What is timed'],
      Object.entries(SCENARIOS).map(([name, { label, action }]) => [label, `\`${name}\``, action]),
    ),
  method: () => notes(METHOD),
  limits: () => notes(CAVEATS),
  planted: plantedTable,
  targets: targetsTable,
  times: (results) => paragraphs(...keysOf(CONFIGS).map((name) => timesForDocs(results, name))),
  renders: rendersTable,
  heap: heapTable,
  size: sizeTable,
  concurrency: concurrencyTable,
  compiler: compilerTable,
  claims: claimTables,
  failures: (results) => failuresTable(results) || 'Nothing.',
}

/** Whatever a run measured, for the terminal. */
export function terminalReport(results: Results) {
  const times = keysOf(CONFIGS).flatMap((config) =>
    keysOf(METRICS).map((metric) =>
      titled(
        `${CONFIGS[config].label}. ${METRICS[metric].label}, ms`,
        timeTables(results, config, metric),
      ),
    ),
  )
  return paragraphs(
    titled(`Times read: median (95% interval) · ratio to ${BASELINE}.`, paragraphs(...times)),
    titled('Renders, with 1,000 rows mounted', rendersTable(results)),
    titled('Heap', heapTable(results)),
    titled('Size, gzipped', sizeTable(results)),
    titled('Concurrent rendering', concurrencyTable(results)),
    titled('React Compiler', compilerTable(results)),
    titled('Planted delays', plantedTable(results)),
    titled('Targets', targetsTable(results)),
    titled('Could not be measured', failuresTable(results)),
    provenance(results),
  )
}
