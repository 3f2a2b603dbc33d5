import { join } from 'node:path'
import { canRun } from '@state-lab/catalog'
import { startServer } from '@state-lab/server'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { firefox } from './firefox.ts'
import { runScripts, serveNext, withLateScripts } from './next-app.ts'
import { webkit } from './webkit.ts'

async function serve(app) {
  const staticDir = join(import.meta.dirname, '../../../apps', app, 'dist')
  const { url, close } = await startServer({ port: 0, database: ':memory:', seed: 0, staticDir })
  onTestFinished(close)
  return url
}

const addAsOther = (url, task) =>
  fetch(`${url}/api/tasks`, { method: 'POST', body: JSON.stringify({ tasks: [task] }) })

// These run in the page. `pane` is the index of a frame of the Live view, or null for the page.

function boxOf(selector, pane) {
  const frame = document.querySelectorAll('iframe')[pane]
  const element = (frame?.contentDocument ?? document).querySelector(selector)
  if (!element) return null
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' })
  const { left, top, width, height } = element.getBoundingClientRect()
  const offset = frame?.getBoundingClientRect() ?? { left: 0, top: 0 }
  const [x, y] = [offset.left + left + width / 2, offset.top + top + height / 2].map(Math.round)
  return { x, y, height, hidden: element.scrollHeight - element.clientHeight }
}

function rowsIn(pane) {
  const page = document.querySelectorAll('iframe')[pane]?.contentDocument ?? document
  return Array.from(page.querySelectorAll('.task[aria-busy=false]'), (row) => {
    const tick = row.querySelector('[type=checkbox]').checked ? '✓ ' : ''
    return tick + row.querySelector('.title').textContent
  })
}

async function brightnessAt(png, { x, y }) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` })
  await image.decode()
  const context = document.createElement('canvas').getContext('2d')
  context.drawImage(image, -x, -y)
  return Math.min(...context.getImageData(0, 0, 1, 1).data)
}

for (const { name, open, packages } of [firefox, webkit]) {
  describe.runIf(canRun(open, name, packages))(name, () => {
    let tab
    beforeAll(async () => void (tab = await open()))
    afterAll(() => tab?.close())

    const run = (script, ...args) => tab.evaluate(`(${script})(...${JSON.stringify(args)})`)
    const shows = (rows, pane) => expect.poll(() => run(rowsIn, pane)).toEqual(rows)

    async function box(selector, pane) {
      await expect.poll(() => run(boxOf, selector, pane), { message: selector }).not.toBeNull()
      return run(boxOf, selector, pane)
    }

    async function click(selector, pane) {
      const { x, y } = await box(selector, pane)
      await tab.click({ x, y })
    }

    async function openApp(task) {
      const url = await serve('zustand')
      await addAsOther(url, task)
      await tab.goto(url)
      await shows([task.title])
      return url
    }

    test('an app adds, hears a push, toggles, deletes, undoes, searches and reloads', async () => {
      const url = await openApp({ title: 'Mum’s café' })
      await click('[aria-label="New task"]')
      await tab.type('bread\n')
      await shows(['Mum’s café', 'bread'])
      await addAsOther(url, { title: 'Tea' })
      await shows(['Mum’s café', 'bread', 'Tea'])
      await click('.task [type=checkbox]')
      await shows(['✓ Mum’s café', 'bread', 'Tea'])
      await click('[aria-label="Delete bread"]')
      await shows(['✓ Mum’s café', 'Tea'])
      await click('.notice button')
      await shows(['✓ Mum’s café', 'bread', 'Tea'])

      await click('[aria-label="Search"]')
      await tab.type("mum's cafe")
      await shows(['✓ Mum’s café'])
      await tab.goto(await run(() => location.href))
      await shows(['✓ Mum’s café'])
    })

    test('a description shows all its lines', async () => {
      await openApp({ title: 'Tea', description: '1\n2\n3\n4\n5' })
      await click('[aria-label="View"] label:nth-child(2) input')
      await expect.poll(async () => (await box('textarea')).hidden).toBeLessThanOrEqual(1)
    })

    test('the controls of the filter bar line up', async () => {
      await openApp({ title: 'Tea' })
      const search = await box('.filters input')
      const sort = await box('.filters select')
      const status = await box('.filters a')
      for (const { y } of [sort, status]) expect(Math.abs(y - search.y)).toBeLessThanOrEqual(1)
      // A tall select stretches the search box, and leaves the links' text above the middle.
      const lineHeight = await run(() =>
        parseFloat(getComputedStyle(document.querySelector('.filters input')).lineHeight),
      )
      const PADDING_AND_BORDER = 14
      expect(sort.height).toBeLessThanOrEqual(lineHeight + PADDING_AND_BORDER + 1)
    })

    test('an empty checkbox is dark in the dark theme', async () => {
      await openApp({ title: 'Tea' })
      const theme = () => run(() => document.documentElement.dataset.theme)
      if ((await theme()) !== 'dark') await click('[aria-label="Dark theme"]')
      await expect.poll(theme).toBe('dark')
      const checkbox = await box('.task [type=checkbox]')
      await expect
        .poll(async () => run(brightnessAt, await tab.screenshot(), checkbox))
        .toBeLessThan(128)
    })

    const hydrated = () =>
      expect
        .poll(() => run(() => document.querySelector('.task :enabled[type=checkbox]') !== null))
        .toBe(true)

    test('before hydration, a search counts and a checkbox refuses its tick', async () => {
      const url = await serveNext()
      for (const title of ['Rice', 'Oats']) await addAsOther(url, { title })
      await tab.goto(await withLateScripts(url))
      await click('.task [type=checkbox]')
      await click('[aria-label="Search"]')
      await tab.type('ri')
      await shows(['Rice', 'Oats'])

      await run(runScripts)
      await hydrated()
      await tab.type('ce')
      await shows(['Rice'])
      expect(await run(() => document.activeElement.value)).toBe('rice')
    })

    test('after Back to a server-rendered list, each checkbox is its own task’s', async () => {
      const url = await serveNext()
      for (const id of ['a', 'b', 'c', 'd']) await addAsOther(url, { id, title: id })
      await tab.goto(url)
      await hydrated()
      await click('.task:nth-child(2) [type=checkbox]')
      await shows(['a', '✓ b', 'c', 'd'])
      const saved = async () => (await (await fetch(`${url}/api/tasks`)).json()).tasks[1].completed
      await expect.poll(saved).toBe(true)

      await tab.goto(await serve('zustand'))
      await fetch(`${url}/api/tasks/delete`, { method: 'POST', body: '{"ids":["a"]}' })
      await run(() => void setTimeout(() => history.back()))
      await shows(['✓ b', 'c', 'd'])
      await hydrated()
      await shows(['✓ b', 'c', 'd'])
    })

    test.for(['undo', 'tracker'])('the playground runs %s and its tests', async (topic) => {
      await tab.goto(`${await serve('compare')}/?view=edit&app=zustand&topic=${topic}`)
      await box('.preview iframe:not([inert])')
      await click('.toolbar button:nth-child(2)')
      await box('.test-results[aria-busy=false]')
      const results = await run(() => document.querySelector('.test-results').textContent)
      expect(results).toMatch(/^All \d+ tests passed/)

      // The tests have left no menu open that would take the key.
      await run(() => document.querySelector('a[href*="view=live"]').focus())
      await tab.type('\n')
      await box('.panes')
    })

    test('the Live view mirrors one pane in the other, and counts renders', async () => {
      await tab.goto(`${await serve('compare')}/?view=live&apps=context,zustand&tasks=0&latency=0`)
      await box('.panes[aria-busy=false]')
      await click('[aria-label="New task"]', 0)
      await tab.type('tea\n')
      for (const pane of [0, 1]) await shows(['tea'], pane)
      await click('.task [type=checkbox]', 1)
      for (const pane of [0, 1]) await shows(['✓ tea'], pane)
      const scores = () =>
        Array.from(
          document.querySelectorAll('.pane .score p:first-child b'),
          (b) => b.textContent > 0,
        )
      await expect.poll(() => run(scores)).toEqual([true, true])
    })
  })
}
