// What the README and the site conclude. Every name and number in it is read from the results.
import { tearingOf } from './describe.ts'
import { appOf, samplesOf } from './figures.ts'
import { formatCount, listed } from './format.ts'
import type { Note } from './method.ts'
import { BASELINE, type Config, type Scenario } from './names.ts'
import { median } from './statistics.ts'
import type { AppResult, Results } from './types.ts'

/** Nothing when the results lack the figures, or do not bear the title out. */
type Finding = (results: Results) => Note | undefined

/** One frame of a 60 Hz screen. A finding counts no smaller gap as a reason to choose. */
const FRAME_MS = 1000 / 60

const named = (apps: AppResult[]) => listed(apps.map(({ id }) => `\`${id}\``))

const ms = (time: number) => `${formatCount(time)} ms`

/** Main-thread time, because that is what a user waits for. It is NaN if it was not measured. */
function timeOf(app: AppResult | undefined, config: Config, scenario: Scenario) {
  const samples = samplesOf(app, config, scenario, 'main')
  return samples ? median(samples.flat()) : Number.NaN
}

const speed: Finding = (results) => {
  const tick = (app: AppResult | undefined) => timeOf(app, 'all-1k', 'toggle')
  const plain = tick(appOf(results, BASELINE))
  const others = results.apps.filter((app) => app.id !== BASELINE && tick(app))
  const close = others.filter((app) => Math.abs(tick(app) - plain) < FRAME_MS)
  if (close.length <= others.length / 2) return undefined
  const far = others.filter((app) => !close.includes(app))
  const rest = far.length > 0 ? ` That leaves ${named(far)}, at up to ${ms(Math.max(...far.map(tick)))}.` : ''
  return {
    title: 'Choose a library for its code, not for its speed',
    text: `Ticking one of 1,000 rows takes ${ms(plain)} with plain \`useReducer\`, and ${close.length} of the other ${others.length} apps are within one frame of that, which is too little to feel.${rest}`,
  }
}

const subscriptions: Finding = (results) => {
  const tick = (id: string, config: Config) => timeOf(appOf(results, id), config, 'toggle')
  const [selected, whole] = [tick('zustand', 'all-1k'), tick('zustand-naive', 'all-1k')]
  const windowed = Math.abs(tick('zustand-naive', 'windowed-10k') - tick('zustand', 'windowed-10k'))
  if (!(whole - selected > FRAME_MS && windowed < FRAME_MS)) return undefined
  return {
    title: 'In a long list, have each row select its own data, or render only the rows on screen',
    text: `Ticking one of 1,000 rows takes ${ms(selected)} with Zustand’s selectors, and ${ms(whole)} without them. When only the rows on screen are rendered, the two are ${ms(windowed)} apart, even with 10,000 tasks.`,
  }
}

const dataModels: Finding = (results) => {
  const perTask = results.apps.filter(({ dataModel }) => dataModel === 'per-task')
  if (perTask.length === 0) return undefined
  const typical = (scenario: Scenario) => median(perTask.map((app) => timeOf(app, 'windowed-10k', scenario)))
  const plain = (scenario: Scenario) => timeOf(appOf(results, BASELINE), 'windowed-10k', scenario)
  const one = Math.abs(typical('toggle') - plain('toggle'))
  if (!(typical('markAll') - plain('markAll') > FRAME_MS && one < FRAME_MS)) return undefined
  return {
    title: 'An observable or an atom for each item is fine, unless you change thousands at once',
    text: `Marking all of 10,000 tasks takes ${ms(typical('markAll'))} in the median app of that kind, and ${ms(plain('markAll'))} with \`useReducer\`. For ticking one task, the gap is ${ms(one)}.`,
  }
}

const transitions: Finding = ({ apps }) => {
  const tested = apps.filter(({ concurrency }) => concurrency)
  const outcomes = ({ concurrency }: AppResult) => Object.values(concurrency?.tearing ?? {}).map(tearingOf)
  const interruptible = tested.filter(({ concurrency }) => concurrency?.interruptible)
  if (interruptible.length === 0 || interruptible.length >= tested.length / 2) return undefined
  const brief = tested.filter((app) => outcomes(app).includes('for a moment'))
  const lasting = tested.filter((app) => outcomes(app).some((one) => one.startsWith('stays')))
  const tearing = brief.length > 0 ? ` Two components can show different values for a moment in ${named(brief)}.` : ''
  return {
    title: 'If you rely on React’s transitions, check that your library supports them',
    text: `A keystroke can interrupt a slow transition only in ${named(interruptible)}.${tearing} ${lasting.length > 0 ? `The screen stays inconsistent in ${named(lasting)}` : 'No app stays inconsistent'}.`,
  }
}

const FINDINGS = [speed, subscriptions, dataModels, transitions]

/** Code in the text is between backticks. */
export const findings = (results: Results): Note[] => FINDINGS.flatMap((find) => find(results) ?? [])
