import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { median } from '../results/statistics.ts'
import { CSV, DOCUMENT, PUBLISHED, readServerResults, withBlocks } from './publish.ts'
import { serverClaims } from './results/claims.ts'
import { serverCsv } from './results/csv.ts'
import { findings } from './results/findings.ts'

const published = readServerResults(PUBLISHED)
const page = readFileSync(DOCUMENT, 'utf8')

test('the docs and the CSV show the published results', () => {
  const advice = 'Run: npx -y pnpm bench --server --docs'
  expect(page, advice).toBe(withBlocks(page, published))
  expect(readFileSync(CSV, 'utf8'), advice).toBe(serverCsv(published))
})

test('the published results bear out every finding', () => {
  expect(findings(published), 'Reword the missing one in results/findings.ts').toHaveLength(3)
})

// If one of these fails after a new run, rewrite the sentence.
test.each(published.pairs)('the page’s opening is true of $server.id', ({ server, client }) => {
  const [ours, theirs] = [server.firstVisit, client.firstVisit]
  expect(median(ours.firstRow)).toBeLessThan(median(theirs.firstRow))
  expect(median(ours.firstClick)).toBeGreaterThan(median(theirs.firstClick))
  expect(server.scriptBytes).toBeGreaterThan(client.scriptBytes)
  expect(server.rowsInHtml).toBeGreaterThan(0)
  expect(client.rowsInHtml).toBe(0)
})

test('the page’s advice on Server Actions is true', () => {
  const { server, client } = published.pairs.find((pair) => pair.server.id === 'next-actions')
  expect(server.write.receivedBytes).toBeGreaterThan(10 * client.write.receivedBytes)
  expect(serverClaims(published).find(({ claim }) => claim.includes('queue')).verdict).toBe('holds')
})

test('a page that has lost a marker is refused', () => {
  const broken = page.replace('<!-- /results:times -->', '')
  expect(() => withBlocks(broken, published)).toThrow('needs <!-- results:times --> and')
})
