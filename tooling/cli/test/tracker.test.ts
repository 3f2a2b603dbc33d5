// A tracker fork as it is deployed: on its mock API, and on a real one.
import { once } from 'node:events'
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { chromium, expect as expectPage } from '@playwright/test'
import { findApp } from '@state-lab/catalog'
import { testLaunchOptions } from '@state-lab/chromium'
import sirv from 'sirv'
import { expect, onTestFinished, test } from 'vitest'
import { linkedFork } from './linked-fork.ts'
import { tempFolder } from './support.ts'

const soon = expectPage.configure({ timeout: 30_000 })

async function serve(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

async function deploy(id, env = '') {
  const dir = tempFolder()
  const { run } = await linkedFork(findApp(id), { recipe: 'tracker' }, dir)
  writeFileSync(join(dir, '.env.local'), env)
  await run('vite', 'build', '--mode', 'production')
  const browser = await chromium.launch(await testLaunchOptions())
  onTestFinished(() => browser.close())
  const dist = join(dir, 'dist')
  return { dist, page: await browser.newPage(), url: await serve(sirv(dist, { single: true })) }
}

test('every page of the built app opens directly', { timeout: 120_000 }, async () => {
  const { page, url } = await deploy('tanstack-query')
  await page.goto(`${url}/projects/1?status=closed`)
  await soon(page.getByRole('list', { name: 'Issues' })).toHaveText(/^Renew the domain/)

  await page.getByLabel('New issue').fill('Add a logo')
  await page.keyboard.press('Enter')
  await soon(page).toHaveURL(`${url}/issues/6`)
  await page.reload()
  await soon(page.getByRole('heading', { name: 'Add a logo' })).toBeVisible()
})

test('with VITE_API_URL it uses that API, and has no mock', { timeout: 120_000 }, async () => {
  const replies = {
    '/projects': [{ id: 7, name: 'Garden', openCount: 1 }],
    '/issues/9': { id: 9, projectId: 7, title: 'Mow the lawn', status: 'open' },
  }
  const api = await serve(({ url }, response) =>
    response.setHeader('Access-Control-Allow-Origin', '*').end(JSON.stringify(replies[url])),
  )
  const { dist, page, url } = await deploy('zustand', `VITE_API_URL=${api}/`)
  await page.goto(`${url}/issues/9`)
  await soon(page.getByRole('heading', { name: 'Mow the lawn' })).toBeVisible()
  await soon(page.getByRole('navigation')).toContainText('Garden 1 open')

  expect(existsSync(join(dist, 'mockServiceWorker.js'))).toBe(false)
  const code = globSync(join(dist, '**/*.js')).map((file) => readFileSync(file, 'utf8'))
  expect(code.join()).not.toMatch(/\[MSW\]|Fix the footer/)
})
