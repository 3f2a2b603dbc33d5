import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { findApp, listApps } from '@state-lab/catalog'
import { readNotes } from '../build/notes.ts'
import { expect, test } from './site.ts'

const sourceOf = (id, path) =>
  readFileSync(join(findApp(id).dir, path), 'utf8')
    .trimEnd()
    .split(/\r?\n/)

test('each mode shows the real sources of a topic', async ({ page }) => {
  const [left, right] = ['zustand', 'jotai'].map((id) => sourceOf(id, 'src/state/preferences.ts'))
  const lines = (selector) => () => page.locator(`${selector} code`).allTextContents()
  await page.goto('?view=diff&apps=zustand,jotai&topic=preferences')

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
  await expect(page.locator('.note h2')).toHaveText(listApps().map(({ label }) => label))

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
