import { keysOf, type Plant, PLANTS } from './names.ts'
import { difference, type Estimate } from './statistics.ts'
import type { Results } from './types.ts'

export type PlantedCheck = {
  plant: Plant
  label: string
  metric: 'frame' | 'main'
  /** Milliseconds over a toggle with nothing planted. */
  expected: number
  reported: Estimate
  found: boolean
}

const TOLERANCE_MS = 2

/** Whether the harness reported each planted delay, to within 2 ms, and none where there is none. */
export function plantedChecks({ planted }: Results): PlantedCheck[] {
  return keysOf(PLANTS).flatMap((plant) => {
    const control = planted?.timings.control
    const timing = planted?.timings[plant]
    if (!control || !timing) return []
    return (['frame', 'main'] as const).map((metric) => {
      const { label, [metric]: expected } = PLANTS[plant]
      const reported = difference(timing[metric], control[metric])
      const found = Math.abs(reported.value - expected) <= TOLERANCE_MS
      return { plant, label, metric, expected, reported, found }
    })
  })
}
