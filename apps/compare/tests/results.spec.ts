import { readFileSync } from 'node:fs'
import { figuresCsv } from '@state-lab/bench/results'
import { readResults } from '../build/results.ts'
import { expect, test } from './site.ts'

test('the figures download as CSV', async ({ page }) => {
  await page.goto('?view=results')
  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Download CSV' }).click()
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(figuresCsv(readResults()))
})
