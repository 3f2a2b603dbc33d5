import type { Page } from '@playwright/test'

// Spelled out, not imported: this is the format in users' browsers, so changing it must fail here.
const KEY = 'tasks:preferences'

export const version1 = (state: unknown) => JSON.stringify({ state, version: 1 })

export const storePreferences = (page: Page, text: string) =>
  page.evaluate(({ key, value }) => localStorage.setItem(key, value), { key: KEY, value: text })

export const storedPreferences = (page: Page): Promise<unknown> =>
  page.evaluate((key) => JSON.parse(localStorage.getItem(key) ?? 'null'), KEY)
