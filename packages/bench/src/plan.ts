import type { App } from '@state-lab/catalog'
import type { Config, Scenario } from './results/names.ts'
import { ENOUGH_PAGES } from './results/statistics.ts'
import type { Results } from './results/types.ts'

export const SECTIONS = [
  'time',
  'planted',
  'size',
  'heap',
  'renders',
  'concurrency',
  'compiler',
] as const
export type Section = (typeof SECTIONS)[number]

/** What one run measures. */
export type Plan = {
  kind: Results['kind']
  apps: [App, ...App[]]
  sections: readonly Section[]
  configs: readonly Config[]
  scenarios: readonly Scenario[]
  /** Rounds beyond the least are run while the whole run stays within `seconds`. */
  rounds: { least: number; most: number; seconds: number }
}

export const QUICK = {
  sections: ['time', 'size', 'renders'],
  configs: ['all-1k', 'windowed-1k'],
  scenarios: ['load', 'toggle', 'rename', 'remote', 'add', 'search', 'markAll'],
} satisfies Partial<Plan>

export const roundsFor = (apps: number, quick: boolean): Plan['rounds'] => ({
  least: ENOUGH_PAGES,
  most: quick ? ENOUGH_PAGES : 10,
  seconds: apps * 130,
})
