// How far the times can be trusted: the controls within a run, and its agreement with a second.
import { claims } from './claims.ts'
import { appOf, samplesOf } from './figures.ts'
import { formatEstimate, formatMs, formatRatio } from './format.ts'
import type { Note } from './method.ts'
import { BASELINE, cellsIn, CONFIGS, keysOf, METRICS, PLANTED_MS, SCENARIOS } from './names.ts'
import { plantedDelay } from './planted.ts'
import { type Comparison, median, ratioOf } from './statistics.ts'
import { scoreAgainst, scoreOf } from './summary.ts'
import type { Results } from './types.ts'

export type Agreement = {
  /** `gap` is how much larger the larger score is: 0.05 for 5%. The widest comes first. */
  scores: { id: string; first: Comparison; second: Comparison; gap: number }[]
  /** How many verdicts both runs give: on scores, on single times and on quoted figures. */
  verdicts: number
  /** Those that became their opposite. */
  reversed: string[]
}

const OPPOSITES = ['faster slower', 'does not hold holds']

function verdictsOf(results: Results): Map<string, string | undefined> {
  const baseline = appOf(results, BASELINE)
  const cells = cellsIn(keysOf(CONFIGS), keysOf(SCENARIOS))
  const verdicts = new Map<string, string | undefined>()
  for (const app of results.apps.filter((each) => each !== baseline)) {
    verdicts.set(`${app.id} score`, scoreAgainst(app, baseline)?.verdict)
    for (const { config, scenario } of cells) {
      for (const metric of keysOf(METRICS)) {
        const [ours, theirs] = [app, baseline].map((side) => samplesOf(side, config, scenario, metric))
        verdicts.set(`${app.id} ${config} ${scenario} ${metric}`, ratioOf([[ours, theirs]])?.verdict)
      }
    }
  }
  for (const { topic, subject, verdict } of claims(results)) {
    if (topic === 'Time' && verdict !== 'cannot be tested here') verdicts.set(subject, verdict)
  }
  return verdicts
}

export function agreement(results: Results): Agreement | undefined {
  const { repeat } = results
  if (!repeat) return undefined
  const apps = results.apps.map((app) => ({ ...app, timings: repeat.timings[app.id] ?? {} }))
  const other = { ...results, apps }

  const scores = apps.flatMap(({ id }) => {
    const [first, second] = [scoreOf(results, id), scoreOf(other, id)]
    if (!first || !second || id === BASELINE) return []
    const gap = Math.max(first.value / second.value, second.value / first.value) - 1
    return { id, first, second, gap }
  })
  const later = verdictsOf(other)
  const pairs = Array.from(verdictsOf(results)).flatMap(([name, verdict]) => {
    const again = later.get(name)
    return verdict && again ? { name, both: [verdict, again].sort().join(' ') } : []
  })
  return {
    scores: scores.sort((a, b) => b.gap - a.gap),
    verdicts: pairs.length,
    reversed: pairs.filter(({ both }) => OPPOSITES.includes(both)).map(({ name }) => name),
  }
}

export const formatGap = (gap: number) => `${(gap * 100).toFixed(1)}%`

function repeatText(results: Results) {
  const { scores = [], verdicts, reversed = [] } = agreement(results) ?? {}
  const [widest] = scores
  if (!widest) return 'These times have not been checked against a second run.'
  const typical = formatGap(median(scores.map(({ gap }) => gap)))
  const turned = reversed.length > 0 ? `these reversed: ${reversed.join('; ')}` : 'none reversed'
  const open = Object.keys(results.repeat?.timings ?? {}).length
  const fewer = open < results.apps.length ? `It had only ${open} of the ${results.apps.length} apps open, to test whether their number matters. ` : ''
  return `${fewer}Update scores differed between the two runs by ${typical} for the median app, and by ${formatGap(widest.gap)} at most (\`${widest.id}\`). Of ${verdicts} verdicts, ${turned}.`
}

/** One sentence or two for each check that the run made on itself. */
export function trustNotes(results: Results): Note[] {
  const { controls } = results
  const copy = controls && scoreAgainst({ timings: controls.copy }, appOf(results, controls.app))
  const [floor] = Object.values(controls?.nothing ?? {})
  const planted = plantedDelay(results)
  return [
    copy && {
      title: 'Noise',
      text: `A second copy of \`${controls.app}\`, timed as if it were another app, scored ${formatEstimate(copy, formatRatio)}. Without noise it would score exactly 1.`,
    },
    floor && {
      title: 'Floor',
      text: `A key press that does nothing measures ${formatMs(median(floor.script.flat()))} ms of script and ${formatMs(median(floor.main.flat()))} ms of main thread. Every sample includes about that much.`,
    },
    planted && {
      title: 'Planted delay',
      text: `A busy loop of ${PLANTED_MS} ms, added to each toggle, was reported as ${formatEstimate(planted)} ms of main thread.`,
    },
    results.rounds > 0 ? { title: 'Second run', text: repeatText(results) } : undefined,
  ].filter((note) => note !== undefined)
}
