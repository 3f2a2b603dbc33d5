import type { App } from '../harness/app.ts'
import { eventually } from '../harness/eventually.ts'
import {
  BROKEN_STORAGE,
  storedPreferences,
  storePreferences,
  version1,
} from '../harness/storage.ts'
import { expect, mainTest, test } from '../harness/test.ts'

async function expectPreferences(app: App, theme: 'light' | 'dark', view: string) {
  await expect(app.radio(view)).toBeChecked()
  await expect(app.html).toHaveAttribute('data-theme', theme)
  await expect(app.button('Dark theme')).toHaveAttribute('aria-pressed', String(theme === 'dark'))
}

mainTest(
  'the theme follows the system until chosen, and choices are stored as version 1',
  async ({ app, page, start }) => {
    await start('Apples')
    await app.radio('Detailed').click()
    await expectPreferences(app, 'light', 'Detailed')
    await page.emulateMedia({ colorScheme: 'dark' })
    await expectPreferences(app, 'dark', 'Detailed')
    await app.button('Dark theme').click()
    await expectPreferences(app, 'light', 'Detailed')
    await eventually('Stored preferences', () => storedPreferences(page), {
      state: { theme: 'light', view: 'detailed' },
      version: 1,
    })

    await app.reload()
    await expectPreferences(app, 'light', 'Detailed')
    await page.emulateMedia({ colorScheme: 'light' })
  },
)

test('version 1 preferences open with no flash, and follow across tabs', async ({
  app,
  page,
  newTab,
}) => {
  await storePreferences(page, version1({ theme: 'dark', view: 'summary' }))
  await app.goto('/')
  await expectPreferences(app, 'dark', 'Summary')
  expect(await page.evaluate(() => window.recording.themes)).toEqual(['dark'])

  const other = await newTab()
  await other.goto('/')
  await other.button('Dark theme').click()
  await expectPreferences(app, 'light', 'Summary')
  await app.radio('Detailed').click()
  await expectPreferences(other, 'light', 'Detailed')
  await other.page.evaluate(() => localStorage.clear())
  await expectPreferences(app, 'light', 'List')
})

test('corrupt or misshapen preferences give defaults', async ({ app, network, page, server }) => {
  // Zustand's `persist` logs a version that it does not know.
  network.expectedErrors.push(/couldn't be migrated/)
  await server.add('Apples')
  for (const text of [
    '{"state":',
    'null',
    version1({ theme: 7, view: 'kanban' }),
    JSON.stringify({ state: { theme: 'dark', view: 'summary' }, version: 99 }),
  ]) {
    await storePreferences(page, text)
    await app.open('/', 'Apples')
    await expectPreferences(app, 'light', 'List')
  }
})

for (const [fault, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`the app works when storage is ${fault}`, async ({ app, page, start }) => {
    const script = await page.addInitScript(breakStorage)
    await start('Apples')
    await app.button('Dark theme').click()
    await app.radio('Detailed').click()
    await app.add('Bread')
    await app.shows('Apples', 'Bread')
    await expectPreferences(app, 'dark', 'Detailed')
    await script.dispose()
  })
}
