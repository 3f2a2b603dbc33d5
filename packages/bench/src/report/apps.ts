// The tables that have one row for each app.
import { heapGrowth, samplesOf } from '../results/figures.ts'
import { formatChange, formatEstimate, formatKb, formatMb, formatRatio } from '../results/format.ts'
import { CONFIGS, HEAP_CONFIGS, keysOf, SCENARIOS } from '../results/names.ts'
import { compare } from '../results/statistics.ts'
import type { AppResult, Results } from '../results/types.ts'
import { MISSING, table } from './table.ts'

type Cells = (app: AppResult) => string[] | undefined

const perApp = ({ apps }: Results, header: string[], cellsOf: Cells) =>
  table(
    ['App', ...header],
    apps.flatMap((app) => {
      const cells = cellsOf(app)
      return cells ? [[app.id, ...cells]] : []
    }),
  )

export const sizeTable = (results: Results) =>
  perApp(
    results,
    ['Library', 'App over React', 'App in all', 'State lines', 'Versions'],
    ({ size, stateLines, libraries }) =>
      size && [
        ...[size.library, size.total - size.react, size.total].map(formatKb),
        String(stateLines),
        libraries.map(({ name, version }) => `${name} ${version}`).join(', ') || MISSING,
      ],
  )

export const heapTable = (results: Results) =>
  perApp(
    results,
    [...HEAP_CONFIGS.map((name) => CONFIGS[name].label), 'Rounds, first to last', 'A deleted task'],
    ({ heap }) => {
      if (!heap) return undefined
      const { ratio, bytesPerTask } = heapGrowth(heap)
      return [
        ...HEAP_CONFIGS.map((name) => formatMb(heap.loaded[name])),
        `${formatChange(ratio)}, to ${formatMb(heap.rounds.at(-1) ?? Number.NaN)}`,
        `${Math.round(bytesPerTask)} B`,
      ]
    },
  )

const RENDERED = {
  type: 'Type',
  add: 'Add',
  toggle: 'Toggle',
  rename: 'Rename',
  remote: 'Remote',
  search: 'Search',
  switchView: 'View',
  theme: 'Theme',
  notice: 'Notice',
  markAll: 'Mark all',
  clearCompleted: 'Clear',
} satisfies Record<keyof NonNullable<AppResult['renders']>, string>

export const rendersTable = (results: Results) =>
  perApp(
    results,
    Object.values(RENDERED),
    ({ renders }) => renders && keysOf(RENDERED).map((action) => String(renders[action].renders)),
  )

const TEARING = {
  transitionMount: 'Transition, mount',
  transitionUpdate: 'Transition, update',
  deferredMount: 'Deferred, mount',
  deferredUpdate: 'Deferred, update',
}

export const concurrencyTable = (results: Results) =>
  perApp(
    results,
    [...Object.values(TEARING), 'Interruptible'],
    ({ concurrency }) =>
      concurrency && [
        ...keysOf(TEARING).map((name) => {
          const { tornCommits, settled } = concurrency.tearing[name]
          if (!settled) return 'ends wrong'
          return tornCommits > 0 ? 'tears' : 'no tearing'
        }),
        concurrency.interruptible ? 'yes' : 'no',
      ],
  )

export function compilerTable(results: Results) {
  const { scenarios } = CONFIGS['all-1k-compiled']
  const times = (app: AppResult) =>
    scenarios.map((scenario) => {
      const on = samplesOf(app, 'all-1k-compiled', scenario, 'main')
      const off = samplesOf(app, 'all-1k', scenario, 'main')
      if (!on || !off) return MISSING
      const ratio = compare(on, off)
      return formatEstimate(ratio, formatRatio) + (ratio.verdict === 'tie' ? ' tie' : '')
    })
  function cells(app: AppResult) {
    if (!app.compiler) return undefined
    const { suite, renders } = app.compiler
    const tests = suite.passed + suite.failed.length + suite.notRun
    const failed = `${suite.notRun > 0 ? 'at least ' : ''}${suite.failed.length}`
    return [
      suite.failed.length === 0 ? `passes all ${tests}` : `fails ${failed} of ${tests}`,
      ...(['toggle', 'theme'] as const).map((action) =>
        [app.renders, renders].map((side) => side?.[action].renders ?? MISSING).join(' → '),
      ),
      ...times(app),
    ]
  }
  const timeHeader = scenarios.map((scenario) => `${SCENARIOS[scenario].label} time`)
  return perApp(results, ['Suite', 'Toggle renders', 'Theme renders', ...timeHeader], cells)
}

export const failuresTable = ({ apps }: Results) =>
  table(
    ['App', 'Measurement', 'Reason'],
    apps.flatMap(({ id, failures }) => Object.entries(failures).map((entry) => [id, ...entry])),
  )
