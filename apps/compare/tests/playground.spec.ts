import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { findApp } from '@state-lab/catalog'
import { generateFork } from '@state-lab/cli/fork'
import { strFromU8, unzipSync } from 'fflate'
import { expect, playgroundPage, test } from './site.ts'

test.use({ breaksCode: true })

const CART = '?view=edit&app=zustand'
const HEADER = 'src/Header.tsx'
const header = (body) => `export function Header() {\n  ${body}\n}\n`
const titled = (title) => header(`return <h1>${title}</h1>`)
const linkTo = (edits) => `${CART}#code=${gzipSync(JSON.stringify(edits)).toString('base64url')}`

const heading = (page) => playgroundPage(page).getByRole('heading', { level: 1 })
const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

async function write(page, path, text) {
  await page
    .getByRole('button', { name: path.replace('src/', '') })
    .first()
    .click()
  await page.getByRole('textbox', { name: path }).focus()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(text)
}

async function open(page) {
  await page.goto(CART)
  await expect(heading(page)).toHaveText('Shop')
}

test('nothing of the playground loads before Edit is pressed', async ({ page }) => {
  const asked = []
  page.on('request', (request) => asked.push(request.url()))
  await page.goto('recipes/undo.html')
  await expect(page.locator('.key-lines')).toBeVisible()
  await page.goto('./')
  expect(asked.join()).not.toMatch(/playground/i)

  await page.getByRole('link', { name: 'Edit' }).click()
  await expect(heading(page)).toHaveText('Shop')
})

test('an edit shows and outlives a reload, and Reset can be undone', async ({ page }) => {
  await open(page)
  await playgroundPage(page).getByRole('button', { name: 'Add Tea' }).click()
  await write(page, HEADER, titled('Mine'))
  await expect(heading(page)).toHaveText('Mine')
  await expect(playgroundPage(page).getByText('Tea × 1')).toBeVisible()
  await expect(page.getByRole('textbox', { name: HEADER })).toBeFocused()

  await page.reload()
  await expect(heading(page)).toHaveText('Mine')
  await press(page, 'Reset')
  await expect(heading(page)).toHaveText('Shop')
  await press(page, 'Undo reset')
  await expect(heading(page)).toHaveText('Mine')
})

test('an error names its file and line, and the last working page stays', async ({ page }) => {
  await open(page)
  for (const [code, message] of [
    ['return <h1>\n<b>Mine</b>\n<i id=>!</i></h1>', /Header.tsx, line 4.*Syntax error near “>!/],
    ['return missing', /Header.tsx, line 2.*missing is not defined/],
    ['void import("lodash")', /Header.tsx, line 2.*“lodash” cannot be imported/],
    ['while (true);', /Header.tsx, line 2.*loop ran for 2 seconds/],
    ['do { void 0 } while (true)\n', /Header.tsx, line 2.*loop ran for 2 seconds/],
  ]) {
    await write(page, HEADER, titled('Fine'))
    await expect(page.getByRole('alert')).toBeEmpty()
    await expect(heading(page)).toHaveText('Fine')
    await write(page, HEADER, header(code))
    await expect(page.getByRole('alert')).toHaveText(message)
    await expect(heading(page)).toHaveText('Fine')
  }
  await page.reload()
  await page.getByRole('alert').getByRole('button').click()
  await expect(page.getByRole('textbox', { name: HEADER })).toContainText('while (true)')
})

test('edits that never finished running wait for Run after a reload', async ({ page }) => {
  await open(page)
  await write(page, 'src/main.tsx', 'await new Promise(() => {})')
  await page.reload()
  await expect(page.getByText('did not finish running')).toBeVisible()
  await expect(page.locator('iframe')).toHaveCount(0)
})

test('edited code reaches neither the site nor the network', async ({ page, siteUrl }) => {
  await open(page)
  const answered = []
  page.on(
    'response',
    (response) => response.url().includes('probe') && answered.push(response.url()),
  )
  await write(
    page,
    'src/main.tsx',
    `const said = [window.origin]
try { void parent.localStorage } catch (error) { said.push(error.name) }
const request = new XMLHttpRequest()
request.open('GET', '${siteUrl}?probe')
said.push(await new Promise((done) => { request.onloadend = () => done(request.status); request.send() }))
document.getElementById('root').innerHTML = '<h1>' + said.join() + '</h1>'`,
  )
  await expect(heading(page)).toHaveText('null,SecurityError,0')
  expect(answered).toEqual([])

  const [refusal] = await Promise.all([
    page.waitForEvent('pageerror'),
    page.goto('playground/frame.html'),
  ])
  expect(refusal.message).toContain('only in a sandboxed frame')
})

test('a shared link waits for Run, and leaves the reader’s own edits alone', async ({ page }) => {
  await open(page)
  await write(page, HEADER, titled('Thé ☕'))
  await press(page, 'Share')
  await expect(page).toHaveURL(/#code=/)
  const link = page.url()
  await write(page, HEADER, titled('Mine'))
  await expect(heading(page)).toHaveText('Mine')

  await page.goto(link)
  await page.reload()
  await expect(page.getByText('This code came with the link')).toBeVisible()
  await expect(page.locator('iframe')).toHaveCount(0)
  await press(page, 'Run')
  await expect(heading(page)).toHaveText('Thé ☕')
  await page.goto(CART)
  await expect(heading(page)).toHaveText('Mine')
})

test('a link that is damaged, too large or for another file says so', async ({ page }) => {
  for (const [link, message] of [
    [linkTo({ [HEADER]: titled('Theirs') }).slice(0, -8), 'This link is damaged'],
    [linkTo({ [HEADER]: ' '.repeat(5_000_000) }), 'at most 200 kB'],
    [linkTo({ 'package.json': '{}' }), '“package.json”, which cannot be edited'],
  ]) {
    await page.goto(link)
    await expect(page.getByText(message)).toBeVisible()
    await expect(heading(page)).toHaveText('Shop')
  }
})

test('the wrong answer says why a test fails, and passes once it is fixed', async ({ page }) => {
  await page.goto('?view=edit&app=zustand&topic=search&wrong=1')
  const results = page.getByRole('region', { name: 'Tests' })
  await expect(results).toContainText(/2 of \d+ tests failed.*App.test.ts, line \d+.*expected/s)

  const fork = await generateFork(findApp('zustand'), 'app', { recipe: 'search' })
  await write(page, 'src/store.ts', fork.get('src/store.ts'))
  await expect(results).toContainText('The code has changed since.')
  await press(page, 'Run tests')
  await expect(results).toContainText(/All \d+ tests passed/)
})

test('Download gives what fork writes, with the edits', async ({ page }, { outputDir }) => {
  await open(page)
  await write(page, HEADER, titled('Mine'))
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')])
  const zip = join(outputDir, download.suggestedFilename())
  await download.saveAs(zip)

  const fork = (await generateFork(findApp('zustand'), 'zustand-cart', 'minimal')).set(
    HEADER,
    titled('Mine'),
  )
  const unpacked = Object.entries(unzipSync(readFileSync(zip))).map(([path, bytes]) => [
    path,
    strFromU8(bytes),
  ])
  expect(unpacked).toEqual(
    Array.from(fork, ([path, text]) => [`zustand-cart/${path}`, String(text)]),
  )
})

test('on a phone the code and the page are tabs, and the keyboard reaches both', async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 700 })
  await page.goto(CART)
  const editor = page.getByRole('textbox', { name: 'src/store.ts' })
  await editor.focus()
  await page.keyboard.press('Shift+Tab')
  await expect(page.getByRole('combobox', { name: 'Other files' })).toBeFocused()
  await expect(page.getByRole('region', { name: 'Page' })).toBeHidden()

  await page.getByRole('radio', { name: 'Code' }).press('ArrowRight')
  await expect(editor).toBeHidden()
  await expect(heading(page)).toBeVisible()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375)
})
