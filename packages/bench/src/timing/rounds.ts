import type { Browser } from '@playwright/test'
import { buildForTiming, serve } from '../builds.ts'
import { BASELINE, type Config, CONFIGS, keysOf, METRICS, PLANTS } from '../results/names.ts'
import type { Timing } from '../results/types.ts'
import { failureText, type Session, type Subject } from '../session.ts'
import { AMOUNTS, type Cell, cellsOf, inTurn, labelOf, pagesOf, stepsOf } from './schedule.ts'
import type { Sample } from './trace.ts'
import { addressOf, visit } from './visit.ts'

const SLOW_MS = 1000

/** Adds one page's samples, rounded to the hundredth of a millisecond. */
function withPage(timing: Timing | undefined, samples: Sample[]): Timing {
  const next = timing ?? { frame: [], main: [], script: [] }
  for (const metric of keysOf(METRICS)) {
    next[metric].push(samples.map((sample) => Math.round(sample[metric] * 100) / 100))
  }
  return next
}

async function timePage(
  { plan, builds, progress }: Session,
  browser: Browser,
  { app, result }: Subject,
  page: [Config, ...Config[]],
) {
  const cells = cellsOf(page, plan.scenarios).filter((cell) => !result.failures[labelOf(cell)])
  if (cells.length === 0) return

  // Earlier samples go too: an action that went wrong once has no time worth quoting.
  function fail(failed: Cell[], error: unknown) {
    if (!browser.isConnected()) throw error
    for (const cell of failed) {
      result.failures[labelOf(cell)] = failureText(error)
      delete result.timings[cell.config]?.[cell.scenario]
    }
    progress(`time: ${app.id} failed in ${failed.map(labelOf).join(', ')}. ${failureText(error)}`)
  }

  try {
    const conditions = CONFIGS[page[0]]
    await using server = await serve(await buildForTiming(builds, app, conditions.compiler))
    const slow = cells.filter(({ config, scenario }) =>
      result.timings[config]?.[scenario]?.main.flat().every((ms) => ms > SLOW_MS),
    )
    const address = addressOf(server.url, conditions)
    const { samples, failure } = await visit(browser, address, stepsOf(cells, slow))
    for (const cell of cells) {
      const taken = samples.filter(({ label }) => label === labelOf(cell))
      if (taken.length === 0) continue
      const timings = (result.timings[cell.config] ??= {})
      timings[cell.scenario] = withPage(timings[cell.scenario], taken)
    }
    const failed = cells.filter(({ scenario }) => scenario === failure?.step.scenario)
    if (failure) fail(failed, failure.error)
  } catch (error) {
    fail(cells, error)
  }
}

/** Each delay gets a page of its own, as each app does, so the check covers that noise too. */
async function timePlants({ plan, builds, results }: Session, browser: Browser, round: number) {
  const app = plan.apps.find(({ id }) => id === BASELINE) ?? plan.apps[0]
  const { timings } = (results.planted ??= { app: app.id, timings: {} })
  const { warmUp, timed } = AMOUNTS.toggle
  await using server = await serve(await builds.of(app))
  for (const name of inTurn(['control' as const, ...keysOf(PLANTS)], round)) {
    const plant = name === 'control' ? {} : { plant: name }
    const { samples, failure } = await visit(
      browser,
      addressOf(server.url, CONFIGS['windowed-1k']),
      [
        { scenario: 'toggle', amount: warmUp },
        { scenario: 'toggle', amount: { ...timed, least: timed.most }, label: name, ...plant },
      ],
    )
    if (failure) throw failure.error
    timings[name] = withPage(timings[name], samples)
  }
}

/** One page at a time, with nothing else of the run going on. */
export async function measureTimes(session: Session, browser: Browser) {
  const { plan, results, subjects, progress } = session
  const pages = plan.sections.includes('time') ? pagesOf(plan.configs) : []
  const planted = plan.sections.includes('planted')
  if (pages.length === 0 && !planted) return

  const { least, most, seconds } = plan.rounds
  const began = results.seconds
  const anotherFits = (done: number) =>
    results.seconds + (results.seconds - began) / done <= seconds

  for (let round = 0; round < least || (round < most && anotherFits(round)); round++) {
    for (const page of pages) {
      for (const subject of inTurn(subjects, round)) {
        await timePage(session, browser, subject, page)
        progress(`time, round ${round + 1}: ${page[0]} ${subject.app.id}`)
      }
    }
    if (planted) {
      await timePlants(session, browser, round)
      progress(`planted delays, round ${round + 1}`)
    }
    results.rounds = round + 1
  }
}
