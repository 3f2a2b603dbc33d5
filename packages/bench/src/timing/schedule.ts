import type { Amount } from '../protocol.ts'
import { type Config, CONFIGS, keysOf, type Scenario, SCENARIOS } from '../results/names.ts'
import type { Step } from './visit.ts'

export type Cell = { config: Config; scenario: Scenario }

export const labelOf = ({ config, scenario }: Cell) => `${config} ${scenario}`

const times = (least: number, most = least, budgetMs = 0): Amount => ({ least, most, budgetMs })

// The cheap actions that the targets rest on get the most samples. Budgets bound the slow apps.
const SINGLE = { warmUp: times(2, 3, 100), timed: times(3, 6, 250) }
const BULK = { warmUp: times(1), timed: times(1, 2, 200) }
const ONCE = { warmUp: undefined, timed: times(1) }
const SLOWED = times(2)

/** For each page. */
export const AMOUNTS = {
  load: ONCE,
  // The first action on a page also warms up what all of them share.
  toggle: { warmUp: times(2, 6, 250), timed: times(3, 8, 350) },
  rename: SINGLE,
  remote: SINGLE,
  add: { warmUp: times(1), timed: times(2, 3, 150) },
  search: BULK,
  switchView: BULK,
  clearCompleted: BULK,
  // Its set-up marks all once, which is warm-up enough.
  markAll: { ...BULK, warmUp: undefined },
  stream: ONCE,
} satisfies Record<Scenario, unknown>

/** Configurations that differ only in CPU slowdown share a page. */
export function pagesOf(configs: readonly Config[]): [Config, ...Config[]][] {
  const pages = Map.groupBy(
    keysOf(CONFIGS).filter((config) => configs.includes(config)),
    (config) => [CONFIGS[config].tasks, CONFIGS[config].windowed, CONFIGS[config].compiler].join(),
  )
  return Array.from(pages.values()).flatMap(([first, ...rest]) => (first ? [[first, ...rest]] : []))
}

export const cellsOf = (page: readonly Config[], scenarios: readonly Scenario[]): Cell[] =>
  keysOf(SCENARIOS)
    .filter((scenario) => scenarios.includes(scenario))
    .flatMap((scenario) => page.map((config) => ({ config, scenario })))
    .filter(({ config, scenario }) => CONFIGS[config].scenarios.includes(scenario))

/**
 * Each scenario is warmed up once, at full speed, and then timed in each configuration. Those
 * known to be `slow` go without: an action that runs for seconds warms itself up.
 */
export const stepsOf = (cells: readonly Cell[], slow: readonly Cell[] = []): Step[] =>
  cells.flatMap((cell, index) => {
    const { scenario } = cell
    const { slowdown } = CONFIGS[cell.config]
    const { warmUp, timed } = AMOUNTS[scenario]
    const step = { scenario, slowdown, label: labelOf(cell), amount: slowdown > 1 ? SLOWED : timed }
    const isWarm = cells[index - 1]?.scenario === scenario || slow.includes(cell)
    return warmUp && !isWarm ? [{ scenario, amount: warmUp }, step] : [step]
  })

/** Starts each round further along the list, so that no app keeps its place in time. */
export function inTurn<Item>(items: readonly Item[], round: number): Item[] {
  // Steps of the golden ratio spread any number of rounds evenly.
  const start = Math.round(round * items.length * 0.618) % items.length
  return [...items.slice(start), ...items.slice(0, start)]
}
