import type { Samples } from './types.ts'

/** A figure with its 95% interval. */
export type Estimate = { value: number; low: number; high: number }

export type Comparison = Estimate & { verdict: 'faster' | 'slower' | 'tie' }

const RESAMPLES = 1000

/** Pages differ more than samples on one page do, so fewer than this cannot show the spread. */
export const ENOUGH_PAGES = 3

export const isEnough = (...sides: Samples[]) =>
  sides.every((samples) => samples.length >= ENOUGH_PAGES)

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort()
  const below = sorted[Math.floor((sorted.length - 1) / 2)]
  const above = sorted[Math.floor(sorted.length / 2)]
  if (below === undefined || above === undefined) throw new Error('There are no samples.')
  return (below + above) / 2
}

/** A linear congruential generator. It is seeded, so that one file always gives the same figures. */
function drawsFrom(seed: number) {
  let state = seed
  return <Item>(items: readonly Item[]): Item[] =>
    items.map((item) => {
      state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
      return items[Math.floor((state / 2 ** 32) * items.length)] ?? item
    })
}

/** Medians of a two-level bootstrap: pages are drawn, then samples within each drawn page. */
function bootstrap(seed: number) {
  // A table compares each app with the baseline and with the best, so most are asked for again.
  const known = new WeakMap<Samples, number[]>()
  return (samples: Samples) => {
    const draw = drawsFrom(seed)
    const medians =
      known.get(samples) ??
      Array.from({ length: RESAMPLES }, () => median(draw(samples).flatMap(draw)))
    known.set(samples, medians)
    return medians
  }
}

// The two sides of a comparison are drawn independently.
const resampled = bootstrap(1)
const resampledApart = bootstrap(2)

function withInterval(value: number, draws: number[]): Estimate {
  const sorted = Float64Array.from(draws).sort()
  const tail = RESAMPLES * 0.025
  return { value, low: sorted[tail] ?? value, high: sorted.at(-1 - tail) ?? value }
}

export const estimate = (samples: Samples): Estimate =>
  withInterval(median(samples.flat()), resampled(samples))

function combine(a: Samples, b: Samples, operation: (a: number, b: number) => number): Estimate {
  const others = resampledApart(b)
  return withInterval(
    operation(median(a.flat()), median(b.flat())),
    resampled(a).map((value, index) => operation(value, others[index] ?? Number.NaN)),
  )
}

export const difference = (a: Samples, b: Samples) => combine(a, b, (x, y) => x - y)

/** The ratio of two medians. It is a tie if its interval includes 1, or if pages are too few. */
export function compare(samples: Samples, reference: Samples): Comparison {
  const ratio = combine(samples, reference, (x, y) => x / y)
  const apart = isEnough(samples, reference) && (ratio.high < 1 || ratio.low > 1)
  if (!apart) return { ...ratio, verdict: 'tie' }
  return { ...ratio, verdict: ratio.high < 1 ? 'faster' : 'slower' }
}

/** For counts and sizes, which do not vary from run to run as times do. */
export const exactly = (value: number): Estimate => ({ value, low: value, high: value })
