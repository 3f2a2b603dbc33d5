import assert from 'node:assert/strict'
import { once } from 'node:events'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { type Browser, chromium, expect as strictExpect, type Page } from '@playwright/test'
import { testLaunchOptions } from '@state-lab/chromium'
import { BASE_PATH, HOLD, SESSIONS } from './next-site.ts'

export const PUBLIC_HOST = 'tasks.example'

const expect = strictExpect.configure({ timeout: 30_000 })
const SIGNED_IN = { Cookie: 'proxy=1; session=first' }

const signIn = (page: Page, site: string, user = 'first') =>
  page.context().addCookies([
    { name: 'proxy', value: '1', url: new URL(site).origin },
    { name: 'session', value: user, url: new URL(site).origin },
  ])

// Next keeps a page that has been left in the document, hidden.
const newTask = (page: Page) => page.getByRole('textbox', { name: 'New task' })
const search = (page: Page) => page.getByRole('searchbox')
const menu = (page: Page) => page.getByRole('navigation', { name: 'Menu' })
const saved = async (site: string) =>
  (await fetch(`${site}/api/tasks`, { headers: SIGNED_IN })).text()

/** Tries a running fork that has had `growIntoSite`. */
export async function checkSite(dir: string, origin: string, hasStore: boolean) {
  const site = origin + BASE_PATH
  assert.ok(existsSync(join(dir, 'kept/tasks.db')), 'TASKS_DB in .env names the database.')
  await checkSignIn(site)
  const hello = await fetch(`${site}/api/hello`, { headers: SIGNED_IN })
  assert.deepEqual(await hello.json(), { hello: 'world' })
  assert.ok(existsSync(join(dir, '.next/server/app/login.html')), 'A page with no data is static.')

  await using browser = await chromium.launch(await testLaunchOptions())
  const page = await browser.newPage({ colorScheme: 'dark' })
  const errors: string[] = []
  page.on('pageerror', ({ message }) => errors.push(message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))

  await signIn(page, site, 'ended')
  await page.goto(site)
  await expect(page).toHaveURL(`${site}/login`)
  await expect(page.getByRole('main')).toHaveCSS('max-width', '768px')

  await signIn(page, site)
  await checkTasks(page, site)
  await checkLinks(page, site)
  await checkSecondPage(page, site, hasStore)
  if (hasStore) await checkLatePage(page, site, dir)
  assert.deepEqual(errors, [])
  await checkFailureElsewhere(page, site)
  await checkEndedSession(page, site, dir)
  if (!hasStore) await checkPostedForm(browser, site)
  await checkLongList(page, site)
}

const addTasks = (site: string, tasks: object[], headers: object = SIGNED_IN) =>
  fetch(`${site}/api/tasks`, {
    method: 'POST',
    headers: { ...headers },
    body: JSON.stringify({ tasks }),
  })

async function socketStatus(site: string, cookie = {}) {
  const headers = {
    ...cookie,
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': '13',
    'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
  }
  const sent = get(`${site}/api/events`, { headers })
  const [response] = await Promise.race([once(sent, 'response'), once(sent, 'upgrade')])
  response.socket.destroy()
  return response.statusCode
}

/** `proxy.ts` and `currentUser` each keep a visitor out, with no help from the other. */
async function checkSignIn(site: string) {
  const sentTo = (await fetch(site, { redirect: 'manual' })).headers.get('Location')
  assert.equal(sentTo, `${BASE_PATH}/login`, 'It keeps the visitor’s host.')
  for (const [Cookie, refusal] of [
    ['session=first', 403],
    ['proxy=1; session=ended', 401],
  ] as const) {
    const page = await fetch(site, { headers: { Cookie } })
    const list = await fetch(`${site}/api/tasks`, { headers: { Cookie } })
    assert.doesNotMatch((await page.text()) + (await list.text()), /createdAt/)
    await addTasks(site, [{ title: 'Uninvited' }], { Cookie })
    assert.equal(await socketStatus(site, { Cookie }), refusal)
  }
  assert.equal(await socketStatus(site, SIGNED_IN), 101)
  assert.partialDeepStrictEqual(JSON.parse(await saved(site)), { total: 3 })
  const html = await (await fetch(site, { headers: SIGNED_IN })).text()
  assert.equal(html.match(/aria-label="Delete /g)?.length, 3, 'The tasks are in the HTML.')
}

async function checkEndedSession(page: Page, site: string, dir: string) {
  async function addIsRefused(title: string) {
    await newTask(page).fill(title)
    await page.keyboard.press('Enter')
    await expect(page.getByRole('alert').filter({ hasText: title })).toContainText(/signed out/)
    assert.ok(!(await saved(site)).includes(title))
  }
  await signIn(page, site, 'second')
  await page.goto(site)
  await addTasks(site, [{ title: 'Lentils' }])
  await expect(page.getByRole('checkbox', { name: 'Lentils' })).toBeVisible()

  await page.context().clearCookies({ name: 'proxy' })
  await addIsRefused('Past the proxy')

  await signIn(page, site, 'second')
  rmSync(join(dir, SESSIONS, 'second'))
  await addTasks(site, [{ title: 'Too late' }])
  await expect(page.getByText('Offline')).toBeVisible()
  await expect(page.getByRole('checkbox', { name: 'Too late' })).toHaveCount(0)
  await addIsRefused('Past the session')

  await follow(page, 'Leave')
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible()
  await expect(page.getByRole('alert').filter({ hasText: 'Past the' })).toHaveCount(0)
  writeFileSync(join(dir, SESSIONS, 'second'), '')
  await signIn(page, site)
}

/** Under the base path and the nonce policy: the theme, a push and a write. */
async function checkTasks(page: Page, site: string) {
  await page.goto(site)
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await addTasks(site, [{ title: 'Rice' }])
  await expect(page.getByRole('checkbox', { name: 'Rice' })).toBeVisible()

  await newTask(page).fill('Oats')
  const [write] = await Promise.all([
    page.waitForRequest((request) => request.method() === 'POST'),
    page.keyboard.press('Enter'),
  ])
  await (await write.response())?.finished()
  assert.match(await saved(site), /"title":"Oats"/)

  // The same write as it comes through a proxy that has replaced Host.
  const headers = { ...write.headers(), ...SIGNED_IN, origin: `https://${PUBLIC_HOST}` }
  const proxied = await fetch(write.url(), { method: 'POST', headers, body: write.postData() })
  assert.equal(proxied.status, 200, await proxied.text())
}

const rowsOf = (page: Page) => page.getByRole('listitem')
const follow = (page: Page, name: string) => page.getByRole('link', { name }).click()

/** The list matches the address, whether a link set it or Back did. */
async function checkLinks(page: Page, site: string) {
  await follow(page, 'Find rice')
  await expect(rowsOf(page)).toHaveText(['Rice'])
  await search(page).fill('oats')
  await expect(page).toHaveURL(`${site}?search=oats`)
  await expect(menu(page)).toContainText('Searching for “oats”')
  await follow(page, 'About us')
  await expect(page.getByRole('heading', { name: 'About' })).toBeVisible()

  await addTasks(site, [{ title: 'Rolled oats' }])
  await page.goBack()
  await expect(rowsOf(page)).toHaveText(['Oats', 'Rolled oats'])
  await expect(search(page)).toHaveValue('oats')
}

async function checkSecondPage(page: Page, site: string, hasStore: boolean) {
  await page.goto(`${site}/inbox`)
  if (hasStore) await expect(menu(page).getByRole('heading')).toHaveText('6 tasks')
  await expect(newTask(page)).toBeFocused()
  await page.keyboard.type('Wild rice\n')
  await follow(page, 'Find rice')
  await expect(rowsOf(page)).toHaveText(['Rice', 'Wild rice'])
}

/** The layout is live, and the tasks change, before the page's HTML arrives and is hydrated. */
async function checkLatePage(page: Page, site: string, dir: string) {
  writeFileSync(join(dir, HOLD), '')
  await page.goto(`${site}/slow`, { waitUntil: 'commit' })
  await expect(menu(page).getByRole('heading')).toHaveText('7 tasks')
  await addTasks(site, [{ title: 'Millet' }])
  await expect(menu(page).getByRole('heading')).toHaveText('8 tasks')
  rmSync(join(dir, HOLD))
  await expect(page.getByRole('checkbox', { name: 'Millet' })).toBeEnabled()
}

/** A write that fails after its page has been left. */
async function checkFailureElsewhere(page: Page, site: string) {
  const left = Promise.withResolvers<void>()
  await page.route('**/*', async (route) => {
    if (route.request().method() !== 'POST') return route.continue()
    await left.promise
    return route.fulfill({ status: 500 })
  })
  await newTask(page).fill('Brown rice')
  await page.keyboard.press('Enter')
  await follow(page, 'About us')
  left.resolve()
  await expect(page).toHaveURL(`${site}/about`)
  await expect(
    page.getByRole('alert').filter({ hasText: 'Couldn’t add “Brown rice”' }),
  ).toBeVisible()

  await page.unrouteAll({ behavior: 'wait' })
  await page.getByRole('button', { name: 'Retry' }).click()
  await follow(page, 'Find rice')
  await expect(rowsOf(page)).toHaveText(['Rice', 'Wild rice', 'Brown rice'])
}

/** Before hydration, a second page's form comes back to that page, and takes a title twice. */
async function checkPostedForm(browser: Browser, site: string) {
  const page = await browser.newPage()
  // Inline scripts still run: one of them puts the page in the place of its loading.tsx.
  await page.route(
    ({ pathname }) => pathname.endsWith('.js'),
    (route) => route.abort(),
  )
  await signIn(page, site)
  for (let posts = 0; posts < 2; posts++) {
    await page.goto(`${site}/inbox`)
    await newTask(page).fill('Barley')
    await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')])
    await expect(page).toHaveURL(`${site}/inbox`)
  }
  assert.equal((await saved(site)).match(/"Barley"/g)?.length, 2)
}

/** Its request is larger than Next would pass through a proxy.ts, and its height is a style attribute. */
async function checkLongList(page: Page, site: string) {
  const task = { title: 'Long', description: 'x'.repeat(10_000) }
  const added = await addTasks(site, Array(1100).fill(task))
  assert.partialDeepStrictEqual(await added.json(), { full: false })
  await page.goto(site)
  const list = page.getByRole('list', { name: 'Tasks' })
  await expect.poll(async () => (await list.boundingBox())?.height).toBeGreaterThan(50_000)
}
