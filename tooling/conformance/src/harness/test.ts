import { test as base, expect, type Page } from '@playwright/test'
import { currentRun } from '../command.ts'
import { App } from './app.ts'
import { watchErrors } from './errors.ts'
import { Network } from './network.ts'
import { type NextServer, startNextServer } from './next-server.ts'
import { BLANK, type Proxy, startProxy } from './proxy.ts'
import { record } from './recorder.ts'
import { type Seed, Server } from './server.ts'
import type { Subject } from './subject.ts'

export { expect }

// Playwright takes a stack trace at every call, and would look each frame up in a source map.
// Node runs these files as they stand, so their positions are right without that work.
Reflect.deleteProperty(Error, 'prepareStackTrace')

type TestFixtures = {
  subject: Subject
  /** Whether the database is a file, which outlives a restart. */
  onDisk: boolean
  server: Server
  network: Network
  app: App
  /** Puts tasks on the server, opens the app, and waits until it shows them and is live. */
  start: (...seeds: Seed[]) => Promise<void>
  /** Another tab in the same browser. */
  newTab: () => Promise<App>
}

type WorkerFixtures = {
  origin: Proxy
  tab: Page
  /** The server of each Next app, by its folder. It outlives the tests, as it would its visitors. */
  renderers: Map<string, NextServer>
}

export const VIEWPORT = { width: 800, height: 800 }

const rowOf = (seed: Seed) =>
  typeof seed === 'string' ? seed : `${seed.completed ? '✓ ' : ''}${seed.title}`

// Each test has its own server and database. The tab is reused, because opening one costs as much
// as a whole test; `app` resets it, and after a failure Playwright starts a new browser anyway.
export const test = base.extend<TestFixtures, WorkerFixtures>({
  origin: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, provide) => {
      const proxy = await startProxy()
      await provide(proxy)
      proxy.close()
    },
    { scope: 'worker' },
  ],

  renderers: [
    // oxlint-disable-next-line no-empty-pattern -- as above
    async ({}, provide) => {
      const renderers = new Map<string, NextServer>()
      await provide(renderers)
      for (const renderer of renderers.values()) await renderer.close()
    },
    { scope: 'worker' },
  ],

  tab: [
    async ({ browser, origin }, provide) => {
      const context = await browser.newContext({
        baseURL: origin.url,
        viewport: VIEWPORT,
        locale: 'en-US',
        reducedMotion: 'reduce',
      })
      context.setDefaultTimeout(30_000)
      // Time passes as usual, and a test can skip ahead.
      // The fake clock has no performance entries, and the page reads those to tell a reload.
      await context.addInitScript('window.realPerformance = performance')
      await context.clock.install()
      await context.addInitScript(
        'performance.getEntriesByType = (type) => realPerformance.getEntriesByType(type)',
      )
      await context.addInitScript(record)
      const page = await context.newPage()
      await page.goto(BLANK)
      await provide(page)
      await context.close()
    },
    { scope: 'worker' },
  ],

  page: ({ app }, provide) => provide(app.page),
  context: ({ app }, provide) => provide(app.page.context()),

  subject: [currentRun(), { option: true }],
  onDisk: [false, { option: true }],

  async server({ onDisk, subject }, provide, testInfo) {
    const server = await Server.start(
      onDisk ? testInfo.outputPath('tasks.db') : ':memory:',
      subject,
    )
    await provide(server)
    await server.close()
  },

  async network({ origin, server, subject, renderers }, provide) {
    const network = new Network(() => server.url)
    if (subject.serverRendered) {
      const { appDir } = subject
      const renderer =
        renderers.get(appDir) ?? (await startNextServer(appDir, { env: { TASKS_API: origin.url } }))
      renderers.set(appDir, renderer)
      network.renderer = renderer.url
    }
    origin.routeThrough(network)
    await provide(network)
  },

  async app({ tab, network, subject }, provide, testInfo) {
    const context = tab.context()
    const stopWatching = watchErrors(context, network)
    await provide(new App(tab, subject.serverRendered))
    const declared = Object.keys(subject.differences).join(', ')
    if (testInfo.status !== 'passed' && declared) {
      console.error(
        `${subject.id} declares ${declared}, and tests assert that. If an upgrade has fixed one, remove it from stateLab.differences.`,
      )
    }
    expect(stopWatching(), 'Console errors and uncaught exceptions').toEqual([])
    // The page of a failed test stays as it is, for the screenshot.
    if (testInfo.status !== 'passed') return

    for (const page of context.pages()) if (page !== tab) await page.close()
    await tab.goto(BLANK)
  },

  start: ({ app, server, network }, provide) =>
    provide(async (...seeds) => {
      if (seeds.length > 0) await server.add(...seeds)
      await app.open('/', ...seeds.map(rowOf))
      await network.pushes.connected()
    }),

  newTab: ({ context, subject }, provide) =>
    provide(async () => new App(await context.newPage(), subject.serverRendered)),
})

type TestBody = Parameters<typeof test>[2]

function testInEveryApp(title: string, body: TestBody) {
  for (const subject of currentRun().mainApps ?? []) {
    test.describe(subject.id, () => {
      test.use({ subject })
      test(title, { tag: '@main' }, body)
    })
  }
}

/** A test of main behaviour. Besides its place in each app's suite, the quick tests run it. */
export const mainTest: typeof testInEveryApp = currentRun().mainApps ? testInEveryApp : test

/** A test of input before the list has come. An app that declares `waitsForList` has no field for it. */
export const earlyTest: typeof testInEveryApp = (title, body) => {
  if (!currentRun().differences.waitsForList) test(title, body)
}
