import { availableParallelism } from 'node:os'
import type { Browser } from '@playwright/test'
import type { App } from '@state-lab/catalog'
import { measureCompiler, measureConcurrency, rendersPerAction } from '@state-lab/measure'
import { launch } from './browser.ts'
import { launchForHeap, measureHeap } from './heap.ts'
import type { AppResult } from './results/types.ts'
import { failureText, type Session } from './session.ts'
import { measureSize } from './size.ts'

type Part = 'size' | 'heap' | 'renders' | 'concurrency' | 'compiler'

const LANES = Math.min(availableParallelism(), 4)

/** Counts and sizes. A busy machine does not change them, so several apps are measured at once. */
export async function measureUntimed({ plan, builds, subjects, progress }: Session) {
  async function section<Name extends Part>(
    name: Name,
    measure: (app: App, browser: Browser) => Promise<AppResult[Name]>,
    launchBrowser = () => launch(),
  ) {
    if (!plan.sections.includes(name)) return
    await using browser = await launchBrowser()
    const waiting = subjects.values()
    async function lane() {
      for (const { app, result } of waiting) {
        try {
          result[name] = await measure(app, browser)
          progress(`${name}: ${app.id}`)
        } catch (error) {
          if (!browser.isConnected()) throw error
          result.failures[name] = failureText(error)
          progress(`${name}: ${app.id} failed. ${result.failures[name]}`)
        }
      }
    }
    await Promise.all(Array.from({ length: LANES }, lane))
  }

  await section('size', (app) => measureSize(app, builds))
  await section('renders', (app, browser) => rendersPerAction(app, { browser }))
  await section(
    'heap',
    async (app, browser) => measureHeap(browser, await builds.of(app)),
    launchForHeap,
  )
  await section('concurrency', (app, browser) => measureConcurrency(app, { browser }))
  await section('compiler', (app, browser) => measureCompiler(app, { browser }))
}
