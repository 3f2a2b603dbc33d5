import { formatKb } from '../../results/format.ts'
import { median } from '../../results/statistics.ts'
import type { MeasuredApp, Pair, ServerResults } from './types.ts'

export const TIMES = [
  { label: 'First row', of: (app: MeasuredApp) => app.firstVisit.firstRow },
  { label: 'First working click', of: (app: MeasuredApp) => app.firstVisit.firstClick },
  { label: 'First row, cached', of: (app: MeasuredApp) => app.returnVisit.firstRow },
  { label: 'First working click, cached', of: (app: MeasuredApp) => app.returnVisit.firstClick },
] as const

export const whole = (value: number) => Math.round(value).toLocaleString('en')

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`

/** From the least to the most, or one figure when they read the same. */
function span(values: number[], format: (value: number) => string = whole) {
  const [least, most] = [format(Math.min(...values)), format(Math.max(...values))]
  return least === most ? least : `${least}–${most}`
}

export const measuredApps = ({ pairs }: Pick<ServerResults, 'pairs'>) =>
  pairs.flatMap(({ server, client }) => [server, client])

export const serverApp = ({ pairs }: ServerResults, id: string) =>
  pairs.find(({ server }) => server.id === id)?.server

/** Text, with code between backticks. The docs, the terminal and the site show the same tables. */
export type Table = { header: string[]; rows: string[][] }

export const timesTable = (results: ServerResults): Table => ({
  header: ['App', ...TIMES.map(({ label }) => label)],
  rows: measuredApps(results).map((app) => [
    `\`${app.id}\``,
    ...TIMES.map(({ of }) => `${whole(median(of(app)))} (${span(of(app))})`),
  ]),
})

const costs = ({ id, scriptBytes, write }: MeasuredApp) => [
  `\`${id}\``,
  formatKb(scriptBytes),
  String(write.requests),
  formatKb(write.sentBytes),
  formatKb(write.receivedBytes),
]

const diffSize = ({ files, added, removed }: Pair['diff']) =>
  `+${added} −${removed} in ${counted(files, 'file')}`

export const costsTable = ({ pairs }: ServerResults): Table => ({
  header: ['App', 'Script', 'Requests for a write', 'Sent', 'Received', 'Lines changed'],
  rows: pairs.flatMap(({ server, client, diff }) => [
    [...costs(server), diffSize(diff)],
    [...costs(client), ''],
  ]),
})
