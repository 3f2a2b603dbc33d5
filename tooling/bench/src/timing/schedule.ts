import { hash } from 'node:crypto'
import { USUAL_CELLS } from '../plan.ts'
import type { Amount, Job } from '../protocol.ts'
import { type Cell, CONFIGS, keysOf, type Scenario, SCENARIOS } from '../results/names.ts'

/** A job, done at a share of the way down the list. */
export type Step = Job & { place: number; slowdown?: number }

export const labelOf = ({ config, scenario }: Cell) => `${config} ${scenario}`

const times = (least: number, most = least, budgetMs = 0): Amount => ({ least, most, budgetMs })

/** Where the actions on one task are made, as shares of the list. */
const ACROSS = [0.125, 0.375, 0.625, 0.875]

/** `burst` samples are taken at each of `places`. Budgets bound the slow apps. */
type Routine = Pick<Job, 'leadIn'> & { warmUp?: Amount; burst: Amount; places: number[] }

const ON_A_TASK = { warmUp: times(4, 6, 1000), leadIn: true, burst: times(3), places: ACROSS }
const ON_THE_LIST = { warmUp: times(2, 3, 800), burst: times(1, 4, 1000), places: [0, 0] }
const ONCE = { burst: times(1), places: [0] }

const ROUTINES: Record<Scenario, Routine> = {
  load: ONCE,
  // The first action on a page also warms up what all of them share.
  toggle: { ...ON_A_TASK, warmUp: times(6, 12, 2000) },
  rename: ON_A_TASK,
  remote: ON_A_TASK,
  add: ON_THE_LIST,
  search: ON_THE_LIST,
  switchView: ON_THE_LIST,
  clearCompleted: ON_THE_LIST,
  // Its set-up marks all once more. Samples tick and untick by turns.
  markAll: { warmUp: times(1), burst: times(1, 2, 800), places: [0, 0] },
  stream: ONCE,
}

const isUsual = (cell: Cell) => USUAL_CELLS.some((usual) => labelOf(usual) === labelOf(cell))

/**
 * Cells that differ only in action or CPU slowdown share a page. The usual ones have theirs to
 * themselves: what else a page has done changes its times, and a score must not depend on that.
 */
export function pagesOf(cells: readonly Cell[]): [Cell, ...Cell[]][] {
  const pages = Map.groupBy(cells, (cell) => {
    const { tasks, windowed, compiler } = CONFIGS[cell.config]
    return [tasks, windowed, compiler, isUsual(cell)].join()
  })
  return Array.from(pages.values()).flatMap(([first, ...rest]) => (first ? [[first, ...rest]] : []))
}

function warmUpOf(scenario: Scenario): Step[] {
  const { warmUp: amount, places } = ROUTINES[scenario]
  return amount ? [{ scenario, amount, place: places[0] ?? 0 }] : []
}

function burstsOf(cell: Cell): Step[] {
  const { burst: amount, places, leadIn = false } = ROUTINES[cell.scenario]
  const { slowdown } = CONFIGS[cell.config]
  return places.map((place) => ({ ...cell, amount, leadIn, place, slowdown, label: labelOf(cell) }))
}

/** What a page does once it has loaded: warm up, work its way down the list, return to the top. */
export function stepsOf(cells: readonly Cell[]): { warmUps: Step[]; steps: Step[] } {
  const scenarios = keysOf(SCENARIOS).filter(
    (name) => name !== 'load' && cells.some(({ scenario }) => scenario === name),
  )
  const bursts = (name: Scenario) =>
    cells.filter(({ scenario }) => scenario === name).flatMap(burstsOf)
  const onATask = scenarios.filter((name) => ROUTINES[name].places === ACROSS)
  const atTheTop = scenarios.filter((name) => !onATask.includes(name))
  // Marking all cannot be undone, so even its warm-up waits until the other actions are over.
  return {
    warmUps: scenarios.filter((name) => name !== 'markAll').flatMap(warmUpOf),
    steps: [
      ...onATask.flatMap(bursts).sort((a, b) => a.place - b.place),
      ...atTheTop.flatMap((name) => [
        ...(name === 'markAll' ? warmUpOf(name) : []),
        ...bursts(name),
      ]),
    ],
  }
}

/** A different order for each turn, so that no app always follows the same one and its leftovers. */
export function inTurn<Item>(items: readonly Item[], turn: number): Item[] {
  const lot = (index: number) => hash('sha1', `${turn} ${index}`)
  return items
    .map((item, index) => ({ item, lot: lot(index) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .map(({ item }) => item)
}
