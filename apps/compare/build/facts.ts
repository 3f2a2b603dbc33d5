import {
  appOf,
  estimate,
  formatEstimate,
  formatKb,
  formatMb,
  type Results,
  samplesOf,
} from '@state-lab/bench/results'
import { type App, stateLines } from '@state-lab/catalog'
import type { Facts } from '../src/choose/recommend.ts'

const exact = (value: number, text: string) => ({ low: value, high: value, text })

/** What has been measured of one app, on each thing that a reader can ask to minimise. */
export function factsOf(app: App, results: Results | null): Facts {
  const measured = results ? appOf(results, app.id) : undefined
  const { size, heap, concurrency } = measured ?? {}
  const samples = samplesOf(measured, 'all-1k', 'toggle', 'main')
  const time = samples && estimate(samples)
  const memory = heap?.loaded['windowed-10k']
  const lines = stateLines(app)

  const facts: Facts = { lines: exact(lines, `${lines} lines of state code.`) }
  if (time) {
    const text = `${formatEstimate(time)} ms of main thread to tick one of 1,000 mounted rows.`
    facts.speed = { low: time.low, high: time.high, text }
  }
  if (size) {
    const added = size.library > 0 ? formatKb(size.library) : 'nothing'
    facts.size = exact(size.total, `${formatKb(size.total)} gzipped, with ${added} from libraries.`)
  }
  if (memory) facts.heap = exact(memory, `${formatMb(memory)} of heap with 10,000 tasks.`)
  if (concurrency) {
    const checks = Object.values(concurrency.tearing)
    const torn = checks.filter(({ tornCommits }) => tornCommits > 0).length
    const tearing = torn > 0 ? `Tore in ${torn} of ${checks.length} checks` : 'Did not tear'
    const can = concurrency.interruptible ? 'can' : 'cannot'
    facts.transitions = exact(
      torn + Number(!concurrency.interruptible),
      `${tearing}, and a transition ${can} be interrupted.`,
    )
  }
  return facts
}
