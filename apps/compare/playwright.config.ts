import { defineConfig } from '@playwright/test'
import { testLaunchOptions } from '@state-lab/chromium'

export default defineConfig({
  testDir: 'tests',
  // It waits for every app's build, so it often runs last, with the machine to itself.
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    launchOptions: await testLaunchOptions(),
    // One tab for each worker, emptied between tests: a new one costs a sixth of a test.
    reuseContext: true,
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
  },
})
