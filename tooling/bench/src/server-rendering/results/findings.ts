import { formatKb } from '../../results/format.ts'
import type { Note } from '../../results/method.ts'
import { median } from '../../results/statistics.ts'
import { serverApp, TIMES, whole } from './figures.ts'
import type { MeasuredApp, Pair, ServerResults } from './types.ts'

export const ENOUGH_ROUNDS = 3

/** One side is sooner only if its slowest round beat the other's fastest. */
export function order(server: number[], client: number[]) {
  if (Math.min(server.length, client.length) < ENOUGH_ROUNDS) return 'inconclusive'
  if (Math.max(...server) < Math.min(...client)) return 'sooner'
  return Math.min(...server) > Math.max(...client) ? 'later' : 'inconclusive'
}

type Times = (app: MeasuredApp) => number[]

/** How far apart the two sides are, if no pair goes against `expected` and most bear it out. */
function gap(pairs: Pair[], of: Times, expected: 'sooner' | 'later') {
  const orders = pairs.map(({ server, client }) => order(of(server), of(client)))
  const decided = orders.filter((each) => each !== 'inconclusive')
  if (decided.length <= pairs.length / 2 || decided.some((each) => each !== expected)) return undefined
  const gaps = pairs.map(({ server, client }) => median(of(server)) - median(of(client)))
  return `about ${whole(Math.abs(median(gaps)))} ms ${expected}`
}

/** Nothing when the results do not bear the title out. */
type Finding = (results: ServerResults) => Note | undefined

const firstRow: Finding = ({ pairs }) => {
  const first = gap(pairs, TIMES[0].of, 'sooner')
  if (!first) return undefined
  return {
    title: 'Render on the server when people come to read',
    text: `With Next.js, the first task shows ${first} on a first visit.`,
  }
}

const firstClick: Finding = ({ pairs }) => {
  const click = gap(pairs, TIMES[1].of, 'later')
  if (!click) return undefined
  const extra = median(pairs.map(({ server, client }) => server.scriptBytes - client.scriptBytes))
  return {
    title: 'Do not expect the page to work sooner',
    text: `With Next.js, the first click works ${click} on a first visit, because the browser downloads ${formatKb(extra)} more script.`,
  }
}

const writes: Finding = (results) => {
  const actions = serverApp(results, 'next-actions')
  const others = results.pairs.filter(({ server }) => server !== actions)
  if (!actions || others.length === 0) return undefined
  const [page, task] = [
    actions.write.receivedBytes,
    median(others.map(({ server }) => server.write.receivedBytes)),
  ]
  if (page < 2 * task) return undefined
  return {
    title: 'Call an API for frequent writes to a long list',
    text: `Ticking one of ${whole(results.conditions.tasks)} tasks downloads ${formatKb(page)} in \`next-actions\`, whose Server Action answers with the whole page. The apps that call the HTTP API download ${formatKb(task)}.`,
  }
}

/** Every figure comes from the results. Code in the text is between backticks. */
export const findings = (results: ServerResults): Note[] =>
  [firstRow, firstClick, writes].flatMap((find) => find(results) ?? [])
