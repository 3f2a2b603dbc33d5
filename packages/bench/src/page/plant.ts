import { type Plant, PLANTS } from '../results/names.ts'

const DEFERRED_BY_MS = 100

function spin(ms: number) {
  const end = performance.now() + ms
  while (performance.now() < end);
}

/** Makes the next click cost a known amount more. */
export function plantDelay(plant: Plant) {
  const work = () => spin(PLANTS[plant].main)
  const listener = plant === 'deferred' ? () => setTimeout(work, DEFERRED_BY_MS) : work
  addEventListener('click', listener, { once: true })
}
