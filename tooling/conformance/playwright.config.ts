import { existsSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { basename, join } from 'node:path'
import { defineConfig, type PlaywrightTestConfig } from '@playwright/test'
import { testLaunchOptions } from '@state-lab/chromium'
import { currentRun } from './src/command.ts'
import { PATIENCE_MS } from './src/harness/eventually.ts'
import { LAN_HOST } from './src/harness/launch-server.ts'

const { appDir, distDir, serverRendered, browser, suite, mainApps } = currentRun()

// The heap check measures the app's own build. Any other build is tested for behaviour alone.
// Files run in alphabetical order, and a snapshot is quickest before other pages have left garbage.
const ownBuild = serverRendered || distDir === join(appDir, 'dist')
const folders = suite === 'app' && ownBuild ? ['allocations', 'app'] : [suite]
if (suite === 'app' && serverRendered) folders.push('server-rendering')
// A fork of the task app leaves the shopping cart behind, and a Next.js cart is tested as a fork.
const hasCart = !serverRendered && existsSync(join(appDir, 'basics'))
if (hasCart && folders.includes('allocations')) folders.push('basics')

const LAN = [`--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`, '--no-proxy-server']

// Starting a runner and a browser costs more than an app's main tests, so all the apps share them.
const everyApp = {
  testMatch: '**/src/app/*.spec.ts',
  grep: /@main/,
  fullyParallel: true,
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  reporter: 'dot',
  projects: [{ name: 'main' }],
} satisfies PlaywrightTestConfig

export default defineConfig({
  testDir: 'src',
  testMatch: folders.map((folder) => `**/src/${folder}/*.spec.ts`),
  testIgnore: 'basics/server-products.spec.ts',
  // Inside the app, so that runs on different apps never share a file.
  outputDir: join(appDir, 'test-results', `${suite}-${basename(distDir)}-${browser}`),
  // Tests with this tag use the DevTools protocol or a Chromium flag.
  grepInvert: browser === 'chromium' ? [] : /@chromium/,
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: PATIENCE_MS },
  reporter: 'list',
  projects: [{ name: basename(appDir) }],
  ...(mainApps && everyApp),
  use: {
    browserName: browser,
    launchOptions: browser === 'chromium' ? await testLaunchOptions(...LAN) : {},
    screenshot: 'only-on-failure',
  },
})
