import type { Task } from '@state-lab/domain'
import { forEach } from './bulk.ts'
import type { Mirror } from './mirror.ts'
import type { ApiRecord } from './records.ts'
import { warn } from './report.ts'
import type { Requests } from './requests.ts'

/** What the API has accepted: these values, or with none, a delete. */
type Claim = { title: string | undefined; values?: Partial<Task> }

// APIs trim text, which loses nothing.
const shown = (value: unknown) =>
  `“${typeof value === 'string' ? value.trim() : JSON.stringify(value ?? null)}”`

/** How a record, or the lack of one, contradicts a write. It quotes the text, so that none is lost. */
export function contradiction({ title, values }: Claim, record: ApiRecord | undefined) {
  if (!values)
    return record ? `The server accepted the deletion of “${title}”, but still has it.` : ''
  const description = values.description ? ` Its description was ${shown(values.description)}.` : ''
  if (!record) return `The server accepted “${title}”, but no longer has it.${description}`
  const actual: Record<string, unknown> = record.fields
  return Object.entries(values)
    .filter(
      ([name, value]) =>
        name !== 'id' && name !== 'createdAt' && shown(value) !== shown(actual[name]),
    )
    .map(
      ([name, value]) =>
        `You set “${name}” of “${title}” to ${shown(value)}, but the server has ${shown(actual[name])}.`,
    )
    .join(' ')
}

export type Reader = ReturnType<typeof createReader>

/** Reads the list into the mirror. Writes never wait for it, and it never undoes one. */
export function createReader(requests: Requests, mirror: Mirror) {
  /** The writes that no list has borne out yet, by key. */
  const claims = new Map<string, Claim>()
  /** The keys written since this read began. The list may or may not have those writes. */
  const written = new Set<string>()
  /** How many lists in a row have left out a record that exists. One is a shifted page. */
  let unlisted = new Map<string, number>()
  let writing: Promise<unknown> | undefined

  async function read() {
    written.clear()
    const { records, ...cost } = await requests.list()
    // Pages are no snapshot, and a list may be cached. So each surprise is checked by itself.
    const surprises = new Set(
      mirror
        .live()
        .map(({ record }) => record.key)
        .filter((key) => !records.has(key)),
    )
    for (const [key, claim] of claims) {
      if (contradiction(claim, records.get(key))) surprises.add(key)
      else if (!written.has(key)) claims.delete(key)
    }
    const found = new Map<string, ApiRecord | undefined>(
      Array.from(records).filter(([key]) => !surprises.has(key)),
    )
    await forEach(
      surprises,
      4,
      async (key) => written.has(key) || found.set(key, await requests.read(key)),
    )
    // Until a create is answered, its record would pass for somebody else's.
    while (writing) await writing

    const problems: string[] = []
    const unlistedBefore = unlisted
    unlisted = new Map()
    for (const [key, record] of found) {
      if (written.has(key)) continue
      const claim = claims.get(key)
      const problem = claim && contradiction(claim, record)
      if (problem && claims.delete(key)) problems.push(problem)
      if (record && !records.has(key)) unlisted.set(key, (unlistedBefore.get(key) ?? 0) + 1)
      if (record && unlisted.get(key) === 2) {
        problems.push(`The server has “${record.fields.title}”, but leaves it out of its list.`)
      }
      if (record) mirror.put(record)
      else mirror.drop(mirror.names.idOf(key))
    }
    warn(problems)
    return cost
  }

  return {
    read,
    claims,
    written,
    /** Keeps a list from landing until these requests, which must not reject, have ended. */
    during: <Result>(work: Promise<Result>) =>
      (writing = work.finally(() => (writing = undefined))),
  }
}
