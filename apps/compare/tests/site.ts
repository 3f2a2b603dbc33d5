import { test as base, expect, type Page } from '@playwright/test'
import { preview } from 'vite'
import { siteDir } from '../build/paths.ts'

/** A plain file server for the built site. Every test runs it from a sub-path. */
export async function serveSite() {
  const server = await preview({
    configFile: false,
    root: siteDir,
    base: '/some/where/',
    appType: 'mpa',
    logLevel: 'error',
    preview: { host: '127.0.0.1', port: 0 },
  })
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}

export const test = base.extend<{ breaksCode: boolean }, { siteUrl: string }>({
  /** The test puts errors into the playground's code. */
  breaksCode: [false, { option: true }],
  siteUrl: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this
    async ({}, provide) => {
      const { url, close } = await serveSite()
      await provide(url)
      await close()
    },
    { scope: 'worker' },
  ],
  baseURL: ({ siteUrl }, provide) => provide(siteUrl),

  // Any test fails on an uncaught error, a missing file or a request beyond the site's folder.
  page: async ({ page, siteUrl, breaksCode }, provide) => {
    const problems = []
    page.on('pageerror', (error) => breaksCode || problems.push(error.message))
    page.on('request', (request) => {
      if (!request.url().startsWith(siteUrl)) problems.push(`Outside request: ${request.url()}`)
    })
    page.on('response', (response) => {
      if (response.status() >= 400) problems.push(`${response.status()}: ${response.url()}`)
    })
    await provide(page)
    expect(problems).toEqual([])
  },
})

export { expect }

export async function panesOf(page: Page) {
  await expect(page.locator('.panes')).toHaveAttribute('aria-busy', 'false')
  return (await page.locator('iframe').all()).map((frame) => frame.contentFrame())
}

export async function openLive(page: Page, query: string) {
  await page.goto(`?view=live&${query}`)
  return panesOf(page)
}

/** The page that the playground shows. Its other frames are starting, or in reserve. */
export const playgroundPage = (page: Page) => page.frameLocator('.preview iframe:not([inert])')
