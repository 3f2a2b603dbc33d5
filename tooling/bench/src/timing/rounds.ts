import { launch, NO_GPU } from '../browser.ts'
import { buildForTiming, serve } from '../builds.ts'
import type { Job } from '../protocol.ts'
import { BASELINE, type Cell, CONFIGS, keysOf, METRICS, PLANTED_MS } from '../results/names.ts'
import type { Timing, Timings } from '../results/types.ts'
import { failureText, type Session, type Subject } from '../session.ts'
import { type Entrant, type Outcome, runHeat } from './heat.ts'
import { labelOf, pagesOf, type Step } from './schedule.ts'
import type { Sample } from './trace.ts'
import { addressOf } from './visit.ts'

/** Frames come as soon as they are asked for. Waiting for a display would only take time. */
export const launchForTiming = () => launch(...NO_GPU, '--disable-frame-rate-limit')

/** An app or a control, and where its times go. */
type Timed = Subject & Pick<Entrant, 'adapt'> & { timings: Timings; control?: string }

/** Adds to one round's samples, to the hundredth of a millisecond. Rounds that failed stay empty. */
function withRound(timing: Timing | undefined, round: number, samples: Sample[]): Timing {
  const next = timing ?? { frame: [], main: [], script: [] }
  for (const metric of keysOf(METRICS)) {
    while (next[metric].length <= round) next[metric].push([])
    next[metric][round]?.push(...samples.map((sample) => Math.round(sample[metric] * 100) / 100))
  }
  return next
}

const NOTHING = 'nothing' satisfies Job['scenario']

function withPlant(step: Step): Step[] {
  if (step.scenario !== 'toggle' || !step.label || step.slowdown !== 1) return [step]
  return [
    { ...step, plantedMs: PLANTED_MS },
    { ...step, scenario: NOTHING, label: NOTHING },
  ]
}

function lineUp({ plan, results, subjects }: Session): Timed[] {
  const apps = subjects.map((subject) => ({ ...subject, timings: subject.result.timings }))
  const original = apps.find(({ app }) => app.id === BASELINE) ?? apps[0]
  if (!original || !plan.sections.includes('planted')) return apps
  const { copy, planted } = (results.controls = {
    app: original.app.id,
    copy: {},
    planted: {},
    nothing: {},
  })
  return [
    ...(plan.sections.includes('time') ? apps : [original]),
    // Every ratio shares the baseline's noise, so it gets three pages a round.
    original,
    original,
    { ...original, control: 'copy', timings: copy },
    { ...original, control: 'planted', timings: planted, adapt: withPlant },
  ]
}

/** A browser of its own, so that if it crashes only these pages are lost. */
async function outcomesOf(
  { builds }: Session,
  timed: Timed[],
  page: [Cell, ...Cell[]],
  round: number,
) {
  const conditions = CONFIGS[page[0].config]
  await using open = new AsyncDisposableStack()
  const entrants: Entrant[] = []
  for (const entry of timed) {
    const server = open.use(
      await serve(await buildForTiming(builds, entry.app, conditions.compiler)),
    )
    entrants.push({ ...entry, address: addressOf(server.url, conditions) })
  }
  const browser = open.use(await launchForTiming())
  return await runHeat(browser, entrants, page, round).catch((error: unknown) =>
    timed.map((): Outcome => ({ samples: [], failure: { action: 'load', error } })),
  )
}

async function timePage(session: Session, all: Timed[], page: [Cell, ...Cell[]], round: number) {
  const { builds, results, progress } = session
  const [{ config }] = page
  function fail({ app, result, control }: Timed, what: string, error: unknown) {
    const name = `${config} ${what}${control ? ` (${control})` : ''}`
    result.failures[name] = failureText(error)
    progress(`time: ${app.id} failed in ${name}. ${failureText(error)}`)
  }

  const timed: Timed[] = []
  for (const entry of all) {
    await buildForTiming(builds, entry.app, CONFIGS[config].compiler).then(
      () => timed.push(entry),
      (error: unknown) => fail(entry, 'build', error),
    )
  }

  const outcomes = await outcomesOf(session, timed, page, round)
  for (const [index, entry] of timed.entries()) {
    const { samples = [], failure } = outcomes[index] ?? {}
    if (failure) fail(entry, `${failure.action}, round ${round + 1}`, failure.error)
    const taken = Map.groupBy(samples, ({ label }) => label)
    for (const cell of page) {
      const own = taken.get(labelOf(cell))
      if (!own) continue
      const timings = (entry.timings[cell.config] ??= {})
      timings[cell.scenario] = withRound(timings[cell.scenario], round, own)
    }
    const [idle, floors] = [taken.get(NOTHING), results.controls?.nothing]
    if (idle && floors) floors[config] = withRound(floors[config], round, idle)
  }
  progress(`time, round ${round + 1}: ${config}`)
}

export async function measureTimes(session: Session) {
  const { plan, results } = session
  if (!plan.sections.includes('time') && !plan.sections.includes('planted')) return
  const timed = lineUp(session)

  const { least, most, seconds } = plan.rounds
  const began = Date.now()
  const anotherFits = (done: number) => ((Date.now() - began) / 1000 / done) * (done + 1) <= seconds

  for (let round = 0; round < least || (round < most && anotherFits(round)); round++) {
    for (const page of pagesOf(plan.cells)) await timePage(session, timed, page, round)
    results.rounds = round + 1
  }
}
