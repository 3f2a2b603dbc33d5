import { CLAIM_RULES, claims } from '../results/claims.ts'
import { formatEstimate } from '../results/format.ts'
import { keysOf, METRICS } from '../results/names.ts'
import { plantedChecks } from '../results/planted.ts'
import { targets } from '../results/targets.ts'
import type { Results } from '../results/types.ts'
import { MISSING, paragraphs, table } from './table.ts'

/** Targets down and apps across. What was not measured at all is left out. */
export function targetsTable(results: Results) {
  const judged = targets(results).filter(({ apps }) => apps.some(({ figure }) => figure))
  const ids = [...new Set(judged.flatMap(({ apps }) => apps.map(({ id }) => id)))]
  return table(
    ['Target', ...ids],
    judged.map(({ title, apps }) => [
      title,
      ...ids.map((id) => {
        const outcome = apps.find((app) => app.id === id)
        return outcome ? `${outcome.verdict}: ${outcome.text}` : MISSING
      }),
    ]),
  )
}

export function claimTables(results: Results) {
  const judged = claims(results)
  return paragraphs(
    ...keysOf(CLAIM_RULES).flatMap((topic) => [
      `### ${topic} claims`,
      CLAIM_RULES[topic],
      table(
        ['Subject', 'Quoted', 'Measured', 'Verdict'],
        judged
          .filter((claim) => claim.topic === topic)
          .map(({ subject, quoted, measured, verdict }) => [subject, quoted, measured, verdict]),
      ),
    ]),
  )
}

export const plantedTable = (results: Results) =>
  table(
    ['Planted', 'Clock', 'Expected, ms', 'Reported, ms', 'Within 2 ms'],
    plantedChecks(results).map(({ label, metric, expected, reported, found }) => [
      label,
      METRICS[metric].label,
      String(expected),
      formatEstimate(reported),
      found ? 'yes' : 'no',
    ]),
  )
