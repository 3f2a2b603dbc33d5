import { expect, test } from 'vitest'
import { serverClaims } from './claims.ts'
import { findings, order } from './findings.ts'

const app = (id, firstRow = [500, 510, 520]) => ({
  id,
  firstVisit: { firstRow, firstClick: [1500, 1510, 1520] },
  returnVisit: { firstRow, firstClick: [400, 410, 420] },
  scriptBytes: 100_000,
  rowsInHtml: 40,
  write: { requests: 1, sentBytes: 800, receivedBytes: 500 },
})

const pairs = ['next-zustand', 'next-redux', 'next-jotai'].map((id) => ({
  server: app(id),
  client: app('twin', [1200, 1210, 1220]),
}))

const AS_CLAIMED = {
  streaming: { shellShown: true, begun: ['first', 'second'] },
  updateTag: { requests: 1, reread: ['uncached-1', 'uncached-2', 'written'], showsWrite: true },
  revalidateTag: { requests: 1, reread: [], showsWrite: false },
  mutation: { requests: 2, reread: ['written'], showsWrite: true },
  atOnce: { actions: 1, fetches: 3 },
  queryBegan: { push: false, prefetched: true, pushState: true },
  scriptBytes: { plain: 100_000, query: 105_000 },
}

const notHolding = (results) => serverClaims(results).filter(({ verdict }) => verdict !== 'holds')

test.each([
  ['The shell', 'streaming', { shellShown: false }],
  ['The shell', 'streaming', { begun: ['child', 'first'] }],
  ['one round trip', 'updateTag', { requests: 2 }],
  ['one round trip', 'updateTag', { showsWrite: false }],
  ['one tag', 'updateTag', { reread: ['uncached-1', 'uncached-1', 'written'] }],
  ['queue', 'atOnce', { actions: 3 }],
  ['own key', 'mutation', { reread: ['other', 'written'] }],
  ['router.push', 'queryBegan', { push: true }],
  ['router.push', 'queryBegan', { prefetched: false }],
  ['marginally', 'scriptBytes', { query: 120_000 }],
])('the claim “%s” alone fails when %s has %o', (words, name, change) => {
  const experiments = { ...AS_CLAIMED, [name]: { ...AS_CLAIMED[name], ...change } }
  expect(notHolding({ pairs, experiments })).toMatchObject([
    { claim: expect.stringContaining(words), verdict: 'does not hold' },
  ])
})

test('an app is sooner or later only over enough rounds that do not overlap', () => {
  expect(order([1, 2, 3], [4, 5, 6])).toBe('sooner')
  expect(order([4, 5, 6], [1, 2, 3])).toBe('later')
  expect(order([1, 2, 4], [4, 5, 6])).toBe('inconclusive')
  expect(order([1, 2], [5, 6])).toBe('inconclusive')
})

test('a finding takes its figures from the results, and goes if one pair contradicts it', () => {
  expect(findings({ pairs })).toMatchObject([{ text: expect.stringContaining('700 ms sooner') }])
  const slow = { ...pairs[0], server: app('next-slow', [2000, 2010, 2020]) }
  expect(findings({ pairs: [...pairs, slow] })).toEqual([])
})
