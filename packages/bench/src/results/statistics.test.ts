import { expect, test } from 'vitest'
import { around } from '../../test/fixtures.ts'
import { compare, difference, estimate, median } from './statistics.ts'

/** Pages of samples about 10, with noise from page to page and more within each. */
function noisyPages(seed) {
  let state = seed
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
  const noise = () => random() + random() + random() - 1.5
  return (pages) =>
    Array.from({ length: pages }, () => {
      const shift = noise()
      return Array.from({ length: 6 }, () => 10 + shift + 2 * noise())
    })
}

test('the median is the middle value, or the mean of the middle two', () => {
  expect(median([100, 2, 9])).toBe(9)
  expect(median([10, 1, 2, 9])).toBe(5.5)
  expect(() => median([])).toThrow('no samples')
})

test('an outlier does not move the figure', () => {
  expect(estimate([...around(10), [10, 900, 10]]).value).toBe(10)
})

test('the same samples always give the same interval', () => {
  const samples = noisyPages(1)(4)
  expect(estimate(samples)).toEqual(estimate(structuredClone(samples)))
})

test('pages that disagree give a wide interval, however many samples each has', () => {
  const pages = [8, 10, 12].map((ms) => Array(50).fill(ms))
  expect(estimate(pages)).toEqual({ value: 10, low: 8, high: 12 })
})

test('with only three pages, nine intervals in ten or more still hold the true median', () => {
  const draw = noisyPages(7)
  const held = Array.from({ length: 200 }, () => estimate(draw(3))).filter(
    ({ low, high }) => low <= 10 && high >= 10,
  )
  expect(held.length).toBeGreaterThanOrEqual(180)
}, 60_000)

test('two runs of the same thing tie at least nine times in ten', () => {
  const draw = noisyPages(11)
  const verdicts = Array.from({ length: 100 }, () => compare(draw(3), draw(3)).verdict)
  expect(verdicts.filter((verdict) => verdict === 'tie').length).toBeGreaterThanOrEqual(90)
}, 60_000)

test('a clear difference is called, with its ratio', () => {
  expect(compare(around(5), around(10))).toMatchObject({ value: 0.5, verdict: 'faster' })
  expect(compare(around(30), around(10))).toMatchObject({ value: 3, verdict: 'slower' })
})

test('a difference smaller than the noise is a tie', () => {
  expect(compare(around(10.5, 0.3), around(10, 0.3)).verdict).toBe('tie')
})

test('fewer than three pages never separate two apps', () => {
  expect(compare(around(1).slice(1), around(10)).verdict).toBe('tie')
})

test('a difference comes with an interval around it', () => {
  const { value, low, high } = difference(around(30), around(10))
  expect(value).toBe(20)
  expect(low).toBeLessThan(20)
  expect(high).toBeGreaterThan(20)
})
