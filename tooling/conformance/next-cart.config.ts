import { defineConfig } from '@playwright/test'
import { testLaunchOptions } from '@state-lab/chromium'
import { nextCart } from './src/basics/next-cart.ts'
import { PATIENCE_MS } from './src/harness/eventually.ts'

export default defineConfig({
  testDir: 'src/basics',
  testIgnore: 'client-products.spec.ts',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: PATIENCE_MS },
  reporter: 'dot',
  use: { baseURL: nextCart?.url ?? '', launchOptions: await testLaunchOptions() },
})
