import { appOf, samplesOf } from './figures.ts'
import { keysOf } from './names.ts'
import { difference, type Estimate } from './statistics.ts'
import type { Results } from './types.ts'

/** How many milliseconds of main thread the planted delay was seen to add to a toggle. */
export function plantedDelay(results: Results): Estimate | undefined {
  const { controls } = results
  if (!controls) return undefined
  for (const config of keysOf(controls.planted)) {
    const original = samplesOf(appOf(results, controls.app), config, 'toggle', 'main')
    const delayed = controls.planted[config]?.toggle?.main
    if (original && delayed) return difference(delayed, original)
  }
  return undefined
}
