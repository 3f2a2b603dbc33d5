import { stateLines } from '@state-lab/catalog'
import { launch } from './browser.ts'
import { openBuilds } from './builds.ts'
import { describeEnvironment } from './environment.ts'
import type { Plan } from './plan.ts'
import type { Results } from './results/types.ts'
import type { Session, Subject } from './session.ts'
import { saveResults } from './store.ts'
import { measureTimes } from './timing/rounds.ts'
import { measureUntimed } from './untimed.ts'

function clock(seconds: number) {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`.padStart(5)
}

/** Carries a plan out. `out` is rewritten after every step, so a run that stops loses nothing. */
export async function run(plan: Plan, out: string, log: (line: string) => void): Promise<Results> {
  const started = new Date()
  using builds = openBuilds()
  await using browser = await launch()

  const subjects = plan.apps.map((app): Subject => {
    const { id, label, libraries } = app
    const lines = stateLines(app)
    return { app, result: { id, label, libraries, stateLines: lines, timings: {}, failures: {} } }
  })
  const results: Results = {
    format: 1,
    kind: plan.kind,
    finished: false,
    startedAt: started.toISOString(),
    seconds: 0,
    rounds: 0,
    environment: describeEnvironment(plan.apps[0], browser.version()),
    apps: subjects.map(({ result }) => result),
  }

  function progress(text: string) {
    results.seconds = Math.round((Date.now() - started.getTime()) / 1000)
    saveResults(out, results)
    log(`${clock(results.seconds)}  ${text}`)
  }

  const session: Session = { plan, builds, results, subjects, progress }
  progress(`Saving to ${out}`)
  await measureUntimed(session)
  await measureTimes(session, browser)
  results.finished = true
  progress('Done')
  return results
}
