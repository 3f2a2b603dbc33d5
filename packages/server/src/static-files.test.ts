import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { serve, tempFolder } from '../test/support.ts'

const PAGE = '<h1>Tasks</h1>'.repeat(100)
const SCRIPT = 'console.log("tasks")\n'.repeat(100)

async function serveSite() {
  const folder = tempFolder()
  const staticDir = join(folder, 'dist')
  mkdirSync(join(staticDir, 'assets'), { recursive: true })
  writeFileSync(join(staticDir, 'index.html'), PAGE)
  writeFileSync(join(staticDir, 'assets', 'app-1a2b.js'), SCRIPT)
  writeFileSync(join(folder, 'outside.txt'), 'private')
  return (await serve({ staticDir })).url
}

test('the page is checked for changes on every visit', async () => {
  const url = await serveSite()
  const page = await fetch(`${url}/?status=active`)
  expect([await page.text(), page.headers.get('Cache-Control')]).toEqual([PAGE, 'no-cache'])
  const again = await fetch(url, { headers: { 'If-None-Match': page.headers.get('ETag') } })
  expect(again.status).toBe(304)
})

test('assets are compressed and cached for good', async () => {
  const asset = await fetch(`${await serveSite()}/assets/app-1a2b.js`)
  expect(await asset.text()).toBe(SCRIPT)
  expect(Object.fromEntries(asset.headers)).toMatchObject({
    'cache-control': 'max-age=31536000, immutable',
    'content-encoding': 'gzip',
    'content-type': 'text/javascript; charset=utf-8',
  })
})

test.each(['/assets/gone.js', '/..%2Foutside.txt'])(
  '%s is a 404 that is not kept',
  async (path) => {
    const { status, headers } = await fetch((await serveSite()) + path)
    expect([status, headers.get('Cache-Control')]).toEqual([404, 'no-cache'])
  },
)
