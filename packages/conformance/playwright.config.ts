import { basename, join } from 'node:path'
import { defineConfig } from '@playwright/test'
import { launchOptions } from '@state-lab/chromium'
import { currentRun } from './src/command.ts'

const { appDir, browser, suite } = currentRun()

export default defineConfig({
  testDir: join('src', suite),
  // Inside the app, so that runs on different apps never share a file.
  outputDir: join(appDir, 'test-results', `${suite}-${browser}`),
  // Node runs the TypeScript as it stands, which is quicker than Playwright's transform.
  build: { external: ['**/*.ts'] },
  // Tests with this tag use the DevTools protocol.
  grepInvert: browser === 'chromium' ? [] : /@chromium/,
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  projects: [{ name: basename(appDir) }],
  use: {
    browserName: browser,
    launchOptions: browser === 'chromium' ? await launchOptions() : {},
    screenshot: 'only-on-failure',
  },
})
