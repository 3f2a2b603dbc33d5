import { dirname } from 'node:path'
import { chromium } from '@playwright/test'
import { type Differences, readDifferences, settlesLate, UserError } from '@state-lab/catalog'
import { testLaunchOptions } from '@state-lab/chromium'
import { bundleApp, bundleChecker } from './bundle.ts'
import type { check, Job, Result } from './page/check.ts'

declare global {
  interface Window {
    reportProgress: (sequences: number) => void
  }
}

/** Every request is answered from memory, so nothing listens here. */
const ORIGIN = 'http://localhost'
const PROGRESS_EVERY = 20
/** An endless loop in an app stops the checker too, so only this side can notice one. */
const STALLED_MS = 120_000

/** A browser in which builds can be checked, each in a page of its own. */
export async function openFuzzer() {
  const checker = await bundleChecker()
  const browser = await chromium.launch(await testLaunchOptions())

  async function run(dist: string, job: Job, onProgress = (_sequences: number) => {}) {
    const scripts: Record<string, string> = {
      '/check.js': checker,
      '/app.js': await bundleApp(dist),
    }
    const differences = readDifferences(dirname(dist))
    const page = await browser.newPage({ locale: 'en-US' })
    const stalled = Promise.withResolvers<never>()
    const watchdog = setTimeout(() => {
      stalled.reject(new UserError(`The build in ${dist} has stopped responding.`))
    }, STALLED_MS)
    try {
      await page.route('**', (route) => {
        const body = scripts[new URL(route.request().url()).pathname]
        return route.fulfill(
          body
            ? { contentType: 'text/javascript; charset=utf-8', body }
            : { contentType: 'text/html', body: '<!doctype html>' },
        )
      })
      await page.exposeFunction('reportProgress', (sequences: number) => {
        watchdog.refresh()
        onProgress(sequences)
      })
      await page.goto(ORIGIN)
      return await Promise.race([
        page.evaluate(checkInPage, {
          job,
          differences,
          late: settlesLate(differences),
          every: PROGRESS_EVERY,
        }),
        stalled.promise,
      ])
    } finally {
      clearTimeout(watchdog)
      await page.close()
    }
  }

  return { run, close: () => browser.close() }
}

type PageJob = { job: Job; differences: Differences; late: boolean; every: number }

async function checkInPage({ job, differences, late, every }: PageJob): Promise<Result> {
  // Through `Function`, so that a test runner that rewrites imports leaves this one alone.
  // oxlint-disable-next-line typescript/no-implied-eval
  const load = new Function('path', 'return import(path)')
  const checker: { check: typeof check } = await load('/check.js')
  const app: { startApp: () => Promise<void> } = await load('/app.js')
  let calls = 0
  return checker.check(
    { start: app.startApp, differences, settlesLate: late },
    job,
    (sequences) => {
      if (++calls % every === 0) window.reportProgress(sequences)
    },
  )
}
