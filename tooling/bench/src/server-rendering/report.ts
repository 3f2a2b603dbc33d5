import { paragraphs, table } from '../report/table.ts'
import type { Note } from '../results/method.ts'
import { claimsTable, serverClaims, SOURCES_NOTE } from './results/claims.ts'
import { costsTable, type Table, timesTable } from './results/figures.ts'
import { findings } from './results/findings.ts'
import { COSTS_CAPTION, describeRun, serverMethod, TIMES_CAPTION } from './results/method.ts'
import type { ServerResults } from './results/types.ts'

const markdown = ({ header, rows }: Table) => table(header, rows)
const bullets = (items: string[]) => items.map((item) => `- ${item}`).join('\n')
const notes = (items: Note[]) => bullets(items.map(({ title, text }) => `**${title}.** ${text}`))

/** The generated parts of the docs page, by the name in their markers. */
export const BLOCKS = {
  findings: (results) => notes(findings(results)),
  times: (results) => paragraphs(TIMES_CAPTION, markdown(timesTable(results))),
  costs: (results) => paragraphs(COSTS_CAPTION, markdown(costsTable(results))),
  claims: (results) => paragraphs(markdown(claimsTable(results)), SOURCES_NOTE),
  method: (results) => paragraphs(notes(serverMethod(results)), describeRun(results)),
} satisfies Record<string, (results: ServerResults) => string>

/** The claims are a list here, because their table is wider than a terminal. */
export const terminalReport = (results: ServerResults) =>
  paragraphs(
    BLOCKS.times(results),
    BLOCKS.costs(results),
    BLOCKS.findings(results),
    bullets(serverClaims(results).map((it) => `${it.claim}: ${it.verdict}.\n  ${it.seen}`)),
    describeRun(results),
  )
