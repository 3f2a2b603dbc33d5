import type { Samples } from './types.ts'

/** A figure with its 95% interval. */
export type Estimate = { value: number; low: number; high: number }

/** `tie`: shown to be within `SMALL`. `inconclusive`: the data show neither that nor a difference. */
export type Verdict = 'faster' | 'slower' | 'tie' | 'inconclusive'

export type Comparison = Estimate & { verdict: Verdict }

/** The largest ratio that counts as a small difference. */
const SMALL = 1.1

const RESAMPLES = 1000

/** Pages differ more than samples on one page do, so fewer than this cannot show the spread. */
export const ENOUGH_PAGES = 3

const measured = (samples: Samples) => samples.filter((page) => page.length > 0)

export const isEnough = (...sides: Samples[]) =>
  sides.every((samples) => measured(samples).length >= ENOUGH_PAGES)

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort()
  const below = sorted[Math.floor((sorted.length - 1) / 2)]
  const above = sorted[Math.floor(sorted.length / 2)]
  if (below === undefined || above === undefined) throw new Error('There are no samples.')
  return (below + above) / 2
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length

/** A linear congruential generator. It is seeded, so that one file always gives the same figures. */
function drawsFrom(seed: number) {
  let state = seed
  return <Item>(items: readonly Item[]): Item[] =>
    items.map((item) => {
      state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
      return items[Math.floor((state / 2 ** 32) * items.length)] ?? item
    })
}

/** The median. Its interval is a two-level bootstrap: pages are drawn, then samples within each. */
export function estimate(samples: Samples): Estimate {
  const pages = measured(samples)
  const value = median(pages.flat())
  const draw = drawsFrom(1)
  const medians = Float64Array.from({ length: RESAMPLES }, () => median(draw(pages).flatMap(draw)))
  const tail = RESAMPLES * 0.025
  medians.sort()
  return { value, low: medians[tail] ?? value, high: medians.at(-1 - tail) ?? value }
}

/** For counts and sizes, which do not vary from run to run as times do. */
const exactly = (value: number): Estimate => ({ value, low: value, high: value })

/** Student's t at 95%, from one degree of freedom up. Beyond these, 1.96 + 2.7 / n is within 1%. */
const T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26]

/** The mean of one value a round. A single round has no spread to show. */
function acrossRounds(values: number[]): Estimate {
  const value = mean(values)
  const freedom = values.length - 1
  if (freedom < 1) return exactly(value)
  const error = Math.sqrt(mean(values.map((each) => (each - value) ** 2)) / freedom)
  const margin = (T[freedom - 1] ?? 1.96 + 2.7 / freedom) * error
  return { value, low: value - margin, high: value + margin }
}

type Pair = [samples: Samples | undefined, reference: Samples | undefined]

/** For each round that has both sides of every pair, the mean of `gap` over the pairs' medians. */
function gapsByRound(pairs: Pair[], gap: (ours: number, theirs: number) => number): number[] {
  return (pairs[0]?.[0] ?? []).flatMap((_, round) => {
    const gaps = pairs.flatMap(([samples, reference]) => {
      const [ours, theirs] = [samples?.[round], reference?.[round]]
      return ours?.length && theirs?.length ? gap(median(ours), median(theirs)) : []
    })
    return gaps.length === pairs.length ? mean(gaps) : []
  })
}

export const difference = (samples: Samples, reference: Samples) =>
  acrossRounds(gapsByRound([[samples, reference]], (ours, theirs) => ours - theirs))

function verdictOn({ low, high }: Estimate): Verdict {
  // To two places, as an interval is shown.
  const isSmall = (ratio: number) => Math.round(Math.abs(ratio - 1) * 100) <= Math.round((SMALL - 1) * 100)
  if (isSmall(low) && isSmall(high)) return 'tie'
  return high < 1 ? 'faster' : low > 1 ? 'slower' : 'inconclusive'
}

/**
 * The geometric mean of the pairs' ratios, if any round has them all. Each ratio is taken within a
 * round, where both sides met the same machine, so a machine that changes speed cancels out.
 */
export function ratioOf(pairs: Pair[]): Comparison | undefined {
  const logs = gapsByRound(pairs, (ours, theirs) => Math.log(ours / theirs))
  if (logs.length === 0) return undefined
  const { value, low, high } = acrossRounds(logs)
  const ratio = { value: Math.exp(value), low: Math.exp(low), high: Math.exp(high) }
  return { ...ratio, verdict: logs.length < ENOUGH_PAGES ? 'inconclusive' : verdictOn(ratio) }
}

/** The ratio of one measurement to another from the same run. */
export function compare(samples: Samples, reference: Samples): Comparison {
  const ratio = ratioOf([[samples, reference]])
  if (!ratio) throw new Error('No round has samples of both sides.')
  return ratio
}
