import { listClientApps, UserError } from '@state-lab/catalog'
import { UNTIMED, USUAL_CELLS } from './plan.ts'
import { appOf, samplesOf } from './results/figures.ts'
import { ENOUGH_PAGES } from './results/statistics.ts'
import type { AppResult, Results } from './results/types.ts'

const isUntimed = (failure: string) => UNTIMED.some((name) => name === failure)

/** What a run lacks of a full one. A part that was tried and failed is reported elsewhere. */
export function gapsIn(results: Results, ids = listClientApps().map(({ id }) => id)): string[] {
  function gapsOf(id: string) {
    const app = appOf(results, id)
    if (!app) return [id]
    const timed =
      USUAL_CELLS.every(({ config, scenario }) => samplesOf(app, config, scenario, 'script')) ||
      !Object.keys(app.failures).every(isUntimed)
    const missing = UNTIMED.filter((name) => !app[name] && !app.failures[name])
    return [...(timed ? [] : ['time']), ...missing].map((name) => `${name} of ${id}`)
  }
  return [
    ...(results.rounds < ENOUGH_PAGES ? [`${ENOUGH_PAGES} rounds`] : []),
    ...(results.controls ? [] : ['planted']),
    ...ids.flatMap(gapsOf),
  ]
}

/** `app` with its untimed parts from `files`: the last that has each, for the same source. */
function withUntimed(app: AppResult, files: Results[]): AppResult {
  const same = files
    .flatMap((file) => appOf(file, app.id) ?? [])
    .filter((each) => each.source === app.source)
  const merged = { ...app, failures: { ...app.failures } }
  for (const name of UNTIMED) {
    const last = same.findLast((each) => each[name] ?? each.failures[name])
    delete merged[name]
    delete merged.failures[name]
    if (last?.[name]) Object.assign(merged, { [name]: last[name] })
    else if (last?.failures[name]) merged.failures[name] = last.failures[name]
  }
  return merged
}

/**
 * Joins runs that measured different sections. Times compare only within a run, so all of them
 * come from the last file that has any.
 */
export function merge(files: Results[], ids?: string[]): Results {
  const base = files.findLast(({ rounds }) => rounds > 0) ?? files.at(-1)
  if (!base) throw new UserError('There is no run to read.')
  if (files.length === 1) return base

  const latest = new Map(files.flatMap(({ apps }) => apps.map((app) => [app.id, app] as const)))
  const apps = Array.from(latest.values(), (app) =>
    withUntimed(appOf(base, app.id) ?? { ...app, timings: {} }, files),
  )
  const results: Results = {
    ...base,
    finished: files.every(({ finished }) => finished),
    seconds: files.reduce((sum, { seconds }) => sum + seconds, 0),
    apps,
    // Two hashes never match the source, so readers are told that it has changed.
    sharedSource: [...new Set(files.map(({ sharedSource }) => sharedSource))].join('+'),
  }
  return { ...results, kind: gapsIn(results, ids).length === 0 ? 'full' : 'partial' }
}

/** The run with the times of a second one, of all its apps or some, which shows how well they repeat. */
export function withRepeat(results: Results, second: Results): Results {
  if (second.startedAt === results.startedAt) throw new UserError('A run cannot be its own repeat.')
  if (second.rounds === 0) throw new UserError('The run given to --repeat timed nothing.')
  const differs = second.apps.find(({ id, source }) => appOf(results, id)?.source !== source)
  if (differs) throw new UserError(`The two runs did not measure the same source of ${differs.id}.`)
  if (!results.sharedSource.includes(second.sharedSource)) {
    throw new UserError('The two runs did not measure the same shared packages.')
  }
  const timings = Object.fromEntries(second.apps.map((app) => [app.id, app.timings]))
  return { ...results, repeat: { startedAt: second.startedAt, rounds: second.rounds, timings } }
}
