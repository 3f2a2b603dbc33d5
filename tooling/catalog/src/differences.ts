import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import { unknownChoice, UserError } from './errors.ts'
import { readManifest } from './workspace.ts'

/** What the screen may show for a moment while a write overlaps with another, or with a push. */
const WHILE_WRITES_OVERLAP = [
  // Other clients' changes wait until the page's own writes are answered.
  'holdsNews',
  // A failed write stays on screen until the last overlapping one is answered.
  'rollsBackLast',
  // A write holds copies of whole rows, and a whole list from the server does not wait.
  'copiesRows',
  // Overlapping writes all stay on screen, and marked, until the last one is answered.
  'endsTogether',
  // A write is patched into the cache, where other updates replace it. A failure refetches.
  'patchesCache',
] as const

/** The promises of docs/behaviour.md that an app may keep in its library's own way. */
const DIFFERENCES = [
  ...WHILE_WRITES_OVERLAP,
  // A deleted task's state is never freed.
  'keepsDeletedTasks',
  // An edit leaves out the tasks that it would not alter.
  'skipsUnchanged',
  // A write that cannot reach the server waits for it.
  'waitsOffline',
  // A server-rendered page has no controls until it has its list.
  'waitsForList',
  // A read that fails on the server is tried once more, from the browser.
  'rereadsList',
  // The address follows the filters only while no write is under way.
  'addressWaits',
] as const

/** What an app does instead, as one sentence for readers under each key. */
export type Differences = Partial<Record<(typeof DIFFERENCES)[number], string>>

/** Whether the screen is sure to be right only once overlapping writes have been answered. */
export const settlesLate = (differences: Differences) =>
  WHILE_WRITES_OVERLAP.some((key) => key in differences)

const OVERLAP = 'Writes overlap'

/** When a reader would notice each. */
const OCCASIONS: Record<keyof Differences, string> = {
  holdsNews: 'Another client writes',
  rollsBackLast: OVERLAP,
  copiesRows: OVERLAP,
  endsTogether: OVERLAP,
  patchesCache: OVERLAP,
  keepsDeletedTasks: 'A task is deleted',
  skipsUnchanged: 'Mark all is pressed',
  waitsOffline: 'The page is offline',
  waitsForList: 'The page loads',
  rereadsList: 'The first read fails',
  addressWaits: 'A filter changes during a write',
}

/** An app's differences, as the rows of a table. */
export const differenceRows = (differences: Differences) =>
  DIFFERENCES.flatMap((key) =>
    differences[key] ? { when: OCCASIONS[key], does: differences[key] } : [],
  )

/** What the package.json in `dir` declares. A folder without one declares nothing. */
export function readDifferences(dir: string): Differences {
  if (!existsSync(join(dir, 'package.json'))) return {}
  const { stateLab } = readManifest(dir)
  const field = `stateLab.differences of ${basename(dir)}`
  const differences: Differences = {}

  for (const [name, sentence] of Object.entries(stateLab?.differences ?? {})) {
    const key = DIFFERENCES.find((known) => known === name)
    if (!key) throw unknownChoice(`key in ${field}:`, name, DIFFERENCES)
    if (typeof sentence !== 'string' || !sentence.trim()) {
      throw new UserError(`"${key}" in ${field} needs a sentence that says what the app does.`)
    }
    differences[key] = sentence
  }
  return differences
}
