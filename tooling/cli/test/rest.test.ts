// A REST fork's production build, in a real browser, on its sample API.
import { once } from 'node:events'
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium, expect as expectPage } from '@playwright/test'
import { findApp } from '@state-lab/catalog'
import { launchOptions } from '@state-lab/chromium'
import sirv from 'sirv'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { freePort, startSampleApi } from './api-servers.ts'
import { linkedFork } from './linked-fork.ts'

const PATIENCE = { timeout: 20_000 }
const soon = expectPage.configure(PATIENCE)
const FIELDS = { description: '', completed: false, priority: 'normal', assignee: null }
const recordsOf = (...titles) =>
  titles.map((title, at) => ({
    ...FIELDS,
    id: at + 1,
    title,
    createdAt: new Date(at).toISOString(),
  }))

let browser
beforeAll(async () => {
  browser = await chromium.launch(await launchOptions())
})
afterAll(() => browser?.close())

/** Runs in the page: notes each state of the list, even one that is never painted. */
function recordRows() {
  window.states = []
  new MutationObserver(() => {
    const rows = [...document.querySelectorAll('li.task')].map((row) => {
      const box = row.querySelector('input')
      return (row.classList.contains('completed') ? '✓ ' : '') + box.ariaLabel
    })
    if (rows.length > 0 && rows.join() !== window.states.at(-1)) window.states.push(rows.join())
  }).observe(document, { subtree: true, childList: true, attributes: true })
}

// A store, and a cache that also fetches the list by itself.
describe.each(['zustand', 'tanstack-query'])('the REST fork of %s', (id) => {
  let dir, apiPort, site

  beforeAll(async () => {
    dir = realpathSync(mkdtempSync(join(tmpdir(), 'state-lab-rest-')))
    apiPort = await freePort()
    const { run } = await linkedFork(findApp(id), 'rest', dir)
    vi.stubEnv('VITE_API_URL', `http://127.0.0.1:${apiPort}`)
    vi.stubEnv('NODE_ENV', 'production')
    await run('npm', 'run', 'build').finally(vi.unstubAllEnvs)
    site = createServer(sirv(join(dir, 'dist'))).listen(0, '127.0.0.1')
    await once(site, 'listening')
  })

  afterAll(() => {
    site?.close()
    rmSync(dir, { recursive: true, force: true })
  })

  async function serveApi(tasks) {
    if (tasks) writeFileSync(join(dir, 'db.json'), JSON.stringify({ lastId: tasks.length, tasks }))
    const { url, stop } = await startSampleApi(dir, apiPort)
    return {
      stop,
      records: async () => (await (await fetch(`${url}/tasks/`)).json()).results,
      /** As another client. */
      add(title) {
        const body = JSON.stringify({ ...FIELDS, title, createdAt: new Date() })
        return fetch(`${url}/tasks/`, { method: 'POST', body })
      },
    }
  }

  async function openPage() {
    const page = await browser.newPage()
    const errors = []
    const warnings = []
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
    page.on('pageerror', (error) => errors.push(error))
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })
    await page.addInitScript(recordRows)
    await page.goto(`http://127.0.0.1:${site.address().port}/`)
    const box = (name) => page.getByRole('checkbox', { name, exact: true })
    return {
      page,
      box,
      warnings,
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
      states: () => page.evaluate(() => window.states),
      saved: () => soon(page.locator('[aria-busy=true]')).toHaveCount(0),
      add: async (title) => {
        await page.getByLabel('New task').fill(title)
        await page.keyboard.press('Enter')
      },
      /** Holds the answer to the next such request, once the API has acted on it. */
      hold: async (method) => {
        const [answered, released] = [Promise.withResolvers(), Promise.withResolvers()]
        let taken = false
        await page.route('**/tasks/**', async (route) => {
          if (taken || route.request().method() !== method) return route.fallback()
          taken = true
          const response = await route.fetch()
          answered.resolve()
          await ((await released.promise) === 'lost' ? route.abort() : route.fulfill({ response }))
        })
        return { answered: answered.promise, release: released.resolve }
      },
    }
  }

  async function start(records) {
    const api = await serveApi(records)
    const app = await openPage()
    await soon(app.page.locator('li.task')).toHaveCount((await api.records()).length)
    /** Once another client's task shows, a whole poll has been through. */
    async function polled() {
      await api.add('Theirs')
      await soon(app.box('Theirs')).toBeVisible()
    }
    return { api, polled, ...app }
  }

  test('shows the sample tasks that it comes with', async () => {
    const { tasks } = JSON.parse(readFileSync(join(dir, 'db.json'), 'utf8'))
    const { box } = await start()
    for (const { title, completed } of tasks)
      await soon(box(title)).toBeChecked({ checked: completed })
  })

  test('a poll that overlaps a write does not revert it', async () => {
    const { box, hold, saved, polled, states } = await start(recordsOf('A'))
    const poll = await hold('GET')
    await poll.answered
    await box('A').click()
    await soon(box('A')).toBeChecked()
    await saved()
    poll.release()
    await polled()
    expect(await states()).toEqual(['A', '✓ A', '✓ A,Theirs'])
  })

  test('a new task is toggled and edited before its id arrives, and shows once', async () => {
    const { api, page, add, box, press, hold, saved, polled, states } = await start(recordsOf('A'))
    const post = await hold('POST')
    await add('B')
    await box('B').click()
    await press('Edit B')
    const editor = page.getByLabel('Title', { exact: true })
    await editor.fill('Typed')
    await post.answered
    post.release()
    await saved()
    await polled()
    await soon(editor).toBeFocused()
    await soon(editor).toHaveValue('Typed')
    await editor.press('Enter')
    await expect
      .poll(api.records, PATIENCE)
      .toMatchObject([{}, { id: 2, title: 'Typed', completed: true }, {}])
    expect(await states()).toEqual(['A', 'A,B', 'A,✓ B', 'A,✓ B,Theirs', 'A,✓ Typed,Theirs'])
  })

  test('a poll that already holds a new task does not show it twice', async () => {
    const { page, add, hold, saved, polled, states } = await start(recordsOf('A'))
    const post = await hold('POST')
    const asked = Promise.withResolvers()
    // Asked for before the write, but read by the API after it.
    await page.route(
      '**/tasks/',
      async (route) => {
        asked.resolve()
        await post.answered
        await route.fallback()
      },
      { times: 1 },
    )
    await asked.promise
    const listed = page.waitForResponse((response) => response.request().method() === 'GET')
    await add('B')
    expect((await (await listed).json()).results).toHaveLength(2)
    post.release()
    await saved()
    await polled()
    expect(await states()).toEqual(['A', 'A,B', 'A,B,Theirs'])
  })

  test('a create whose reply is lost is found in the list, once', async () => {
    const { api, add, hold, saved, polled, states } = await start(recordsOf('A'))
    const post = await hold('POST')
    await add('B')
    post.release('lost')
    await saved()
    await polled()
    expect((await api.records()).map(({ title }) => title)).toEqual(['A', 'B', 'Theirs'])
    expect((await states()).at(-1)).toBe('A,B,Theirs')
  })

  test('bulk actions and Undo keep places and unknown fields', async () => {
    const records = recordsOf('A', 'B').map((record) => ({ ...record, labels: ['x'] }))
    const { api, page, press, saved, polled, states } = await start(records)
    await page.getByLabel('Mark all as complete').click()
    await press('Clear completed')
    await press('Undo')
    await soon(page.locator('li.task')).toHaveCount(2)
    await saved()
    await polled()
    expect((await api.records()).slice(0, 2)).toEqual(
      records.map((record) => ({ ...record, id: expect.anything(), completed: true })),
    )
    expect(await states()).toEqual(['A,B', '✓ A,✓ B', '✓ A,✓ B,Theirs'])
  })

  test('a failed write outlives a reload, and Retry then saves it', async () => {
    const { api, page, add, box, press, saved } = await start(recordsOf('A'))
    await add('B')
    await saved()
    await page.route('**/tasks/*/', (route) => route.abort())
    await box('B').click()
    await soon(page.getByRole('button', { name: 'Retry' })).toBeVisible()
    await page.unrouteAll()
    await page.reload()
    await soon(box('B')).toBeVisible()
    await press('Retry')
    await expect.poll(api.records, PATIENCE).toMatchObject([{}, { title: 'B', completed: true }])
  })

  test('a value that does not fit is named, and so is an expired token', async () => {
    const { api, page } = await start(recordsOf('A'))
    await api.add(7)
    await soon(page.getByText(/“title” is 7/)).toBeVisible()
    const headers = { 'Access-Control-Allow-Origin': '*' }
    await page.route('**/tasks/', (route) => route.fulfill({ status: 401, headers }))
    await soon(page.getByText('Signed out')).toBeVisible()
    await soon(page.getByText(/Offline|config\.ts/)).toHaveCount(0)
  })

  test('an API that is down is explained, and is found when it is back', async () => {
    const { page, box, warnings } = await openPage()
    await soon(page.getByText('The server could not be reached.', { exact: true })).toBeVisible()
    expect(warnings.join()).toMatch(/VITE_API_URL.*CORS/)

    const api = await serveApi(recordsOf('A'))
    await soon(box('A')).toBeVisible()
    await api.stop()
    await soon(page.getByText('Offline')).toBeVisible()
    await serveApi()
    await soon(page.getByText('Offline')).toBeHidden()
  })
})
