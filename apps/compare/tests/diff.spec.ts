import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { findApp, listApps, topicFiles } from '@state-lab/catalog'
import { readNotes } from '../build/notes.ts'
import { expect, test } from './site.ts'

const sourceOf = (id, path) =>
  readFileSync(join(findApp(id).dir, path), 'utf8')
    .trimEnd()
    .split(/\r?\n/)

test('a declared difference is on the app’s card and above its source', async ({ page }) => {
  const sentence = findApp('recoil').differences.keepsDeletedTasks.replaceAll('`', '')
  for (const view of ['', '?view=source&app=recoil&topic=tasks']) {
    await page.goto(`./${view}`)
    if (!view) await page.getByText('more, by approach').click()
    await expect(page.getByText(`Differs: ${sentence}`)).toBeVisible()
  }

  await page.goto('./?view=choose')
  const row = page.getByRole('row', { name: sentence })
  await expect(row).toContainText('RecoilA task is deleted')
})

test('each mode shows the real sources of a topic', async ({ page }) => {
  const [left, right] = ['zustand', 'jotai'].map((id) => sourceOf(id, 'src/state/preferences.ts'))
  const lines = (selector) => () => page.locator(`${selector} code`).allTextContents()
  await page.goto('?view=diff&apps=zustand,jotai&topic=preferences&mode=split')

  await expect.poll(lines('.split .line:first-child')).toEqual(left)
  await expect.poll(lines('.split .line:last-child')).toEqual(right)
  await expect(page.locator('.code .keyword').first()).toHaveText('import')
  await expect(page.locator('.note p').last()).toHaveText(
    readNotes(findApp('jotai')).preferences.replaceAll('`', ''),
  )

  await page.getByRole('link', { name: 'Unified' }).click()
  await expect.poll(lines('.unified .line:not(.added)')).toEqual(left)
  await expect.poll(lines('.unified .line:not(.removed)')).toEqual(right)

  await page.getByRole('link', { name: 'Read them side by side' }).click()
  await expect.poll(lines('.reading .line')).toEqual([...left, ...right])

  await page.getByRole('link', { name: 'All apps' }).click()
  await expect(page.locator('.note h2')).toHaveCount(listApps().length)
  expect(new Set(await page.locator('.note h2').allTextContents())).toEqual(
    new Set(listApps().map(({ label }) => label)),
  )

  await page.goBack()
  await expect(page.getByRole('link', { name: 'Reading' })).toHaveAttribute('aria-current', 'page')
})

test('one file can be chosen, and its changed words are marked', async ({ page }) => {
  await page.goto('?view=diff&apps=zustand,jotai')
  await page.getByRole('combobox', { name: 'File' }).selectOption('src/App.tsx')
  await expect(page).toHaveURL(/file=src\/App\.tsx/)
  await expect(page.locator('del', { hasText: 'Zustand' })).toHaveText('Zustand')

  await page.getByRole('button', { name: 'Swap the apps' }).click()
  await expect(page.locator('ins', { hasText: 'Zustand' })).toHaveText('Zustand')
})

test('imports are folded, unless a link points into them', async ({ page }) => {
  const firstLine = page.locator('.line', { hasText: '@state-lab/ui' }).first()
  await page.goto('?view=diff&apps=zustand,jotai&file=src/App.tsx')
  await expect(page.getByText('export function App').first()).toBeVisible()
  await expect(firstLine).toBeHidden()
  await page.getByText('Imports', { exact: true }).click()
  await expect(firstLine).toBeVisible()

  await page.goto('?view=source&app=zustand&file=src/App.tsx&line=1')
  await expect(firstLine).toBeVisible()
})

test('files that share little open for reading, and others as a diff', async ({ page }) => {
  const mode = page.getByRole('navigation', { name: 'Mode' }).locator('[aria-current]')
  await page.goto('?view=diff&apps=xstate,mobx&topic=tasks')
  await expect(mode).toHaveText('Reading')
  await page.goto('?view=diff&apps=zustand,jotai&topic=basics')
  await expect(mode).toHaveText('Reading')
  await page.goto('?view=diff&apps=zustand-naive,zustand&topic=components')
  await expect(mode).toHaveText('Split')
})

test('the basics are read across all libraries, and tried beside their source', async ({
  page,
}) => {
  const withCarts = listApps().filter((app) => topicFiles(app, 'basics').length > 0)
  await page.goto('./')
  await page.getByRole('link', { name: 'Start with the basics' }).click()
  await expect(page.getByRole('navigation', { name: 'Topics' })).toHaveText(/^Basics/)
  await expect(page.locator('.file[open] > summary code')).toHaveText(
    withCarts.map(() => /^basics\/store\.tsx?$/),
  )

  await page.getByRole('link', { name: 'Valtio', exact: true }).click()
  await expect(page.getByRole('heading', { name: 'Valtio' })).toBeInViewport()

  await page.getByRole('link', { name: 'Try it: Zustand', exact: true }).click()
  const cart = page.locator('iframe').contentFrame()
  await cart.getByRole('button', { name: 'Add Tea' }).click()
  await page.getByRole('button', { name: 'Reload and fail' }).click()
  await cart.getByRole('button', { name: 'Retry' }).click()
  await cart.getByRole('button', { name: 'Add Tea' }).click()
  await expect(cart.getByRole('status')).toHaveText('2 in cart · $13.60')
})

test('a server-rendered app opens as a change to its twin, new files first', async ({ page }) => {
  await page.goto('./')
  await page.getByText('more, by approach').click()
  await page.getByRole('link', { name: 'Diff: Next.js + Zustand' }).click()
  await expect(page.getByRole('combobox', { name: 'First app' })).toHaveValue('zustand')
  await expect(page.getByRole('combobox', { name: 'Second app' })).toHaveValue('next-zustand')
  for (const path of ['src/app/(tasks)/page.tsx', 'src/app/layout.tsx', 'src/state/provider.tsx']) {
    const file = page.locator('.file[open]', { has: page.locator('summary', { hasText: path }) })
    await expect(file.locator('.added code')).toHaveText(sourceOf('next-zustand', path))
  }
  await expect(page.locator('.line', { hasText: "'use client'" }).first()).toBeVisible()
  await expect(page.locator('.file > summary').last()).toContainText('Identical')

  await page.goto('?view=source&app=next-zustand&topic=basics')
  await expect(page.getByText('fork next-zustand my-app --minimal')).toBeVisible()
  await expect(page.locator('iframe')).toHaveCount(0)
})
