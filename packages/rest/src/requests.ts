import { LIMITS, TOO_MANY_TASKS } from '@state-lab/domain'
import * as v from 'valibot'
import { check, isMissing, MISSING, Refusal, withAdvice } from './errors.ts'
import { anObject, type ApiRecord, parseJson, readAt, toRecord } from './records.ts'
import { createSend, urlOf } from './send.ts'
import type { Settings } from './settings.ts'

const BARE_ARRAY = `In src/rest/config.ts, set the “list” line to the one that is true: list: { pages: 'none' }, or list: { pages: { offset: 'offset' } }, or list: { pages: { number: 'page', first: 1 } }.`

const aLink = v.nullable(v.pipe(v.string(), v.regex(/^$|^https?:|^[/.]|\?/, 'Expected a URL')))

export type Requests = ReturnType<typeof createRequests>

export function createRequests(address: string, settings: Settings) {
  const {
    paths,
    list: { at, pages },
    recordAt,
    bodyOf = (fields) => fields,
  } = settings
  const send = createSend(settings)
  const isNumbered = typeof pages === 'object' && 'number' in pages

  /** A page by its offset or its number. The API may cap a page's size, so only an empty one ends. */
  function counted(offset: number, index: number) {
    const url = urlOf(address, paths.list)
    if (isNumbered) url.searchParams.set(pages.number, String(pages.first + index))
    else if (typeof pages === 'object' && 'offset' in pages)
      url.searchParams.set(pages.offset, String(offset))
    return url
  }

  function linked(from: URL, link: string | null) {
    // An API behind a proxy often names its inner host, and no other site may get the user's token.
    const { pathname, search } = new URL(link ?? '', from)
    return link ? Object.assign(new URL(from), { pathname, search }) : undefined
  }

  async function list(
    again = true,
  ): Promise<{ records: Map<string, ApiRecord>; pages: number; size: number }> {
    const records = new Map<string, ApiRecord>()
    const seen = new Set<string>()
    let [offset, size] = [0, 0]
    for (let url: URL | undefined = counted(0, 0); url;) {
      const reply = await send('GET', url, { repeatable: true }).catch((error: unknown) => {
        if (!isMissing(error) || seen.size === 0 || !(isNumbered || again)) throw error
      })
      // Some APIs have no page past the last. A linked one can go while the others are read.
      if (!reply && !isNumbered) return list(false)
      if (!reply) break
      const body = parseJson(reply.text)
      if (at && Array.isArray(body)) {
        throw new Error(
          withAdvice(
            'The server sent a bare array, which may be only part of the list.',
            BARE_ARRAY,
          ),
        )
      }
      const page = readAt(body, at, v.array(anObject), 'list').map((raw) => toRecord(settings, raw))
      const keys = page.map(({ key }) => key)
      const twice = keys.toSorted().find((key, index, sorted) => key === sorted[index + 1])
      if (twice)
        throw new Error(
          withAdvice(`The server sent two tasks with the id ${twice}.`, check('idField')),
        )
      const contents = keys.join() || url.href
      if (seen.has(contents))
        throw new Error(withAdvice(`The server repeated a page at ${url}.`, check('list')))
      seen.add(contents)
      for (const record of page) records.set(record.key, record)
      if (Math.max(records.size, seen.size) > LIMITS.tasks) throw new Error(TOO_MANY_TASKS)
      offset += page.length
      size += reply.text.length

      if (pages === 'none') url = undefined
      else if (typeof pages === 'function') url = linked(url, pages(body))
      else if ('next' in pages) url = linked(url, readAt(body, pages.next, aLink, 'list'))
      else url = page.length > 0 ? counted(offset, seen.size) : undefined
    }
    return { records, pages: seen.size, size }
  }

  function recordIn(text: string) {
    return toRecord(settings, readAt(parseJson(text), recordAt, anObject, 'recordAt'))
  }

  const one = (key: string) => urlOf(address, paths.one(key.replace(/\/.*/, '')))
  /** Where a record's path is a filter, as in PostgREST, this is how nothing is found. */
  const isNoMatch = (text: string) => recordAt === '0' && text.trim() === '[]'

  async function sendTo(key: string, method: string, json?: unknown) {
    const { text } = await send(method, one(key), { json })
    if (isNoMatch(text)) throw new Refusal(404, 'The server matched no task.')
    return text
  }

  return {
    list,
    recordIn,
    /** Undefined if it is gone, also when another record has taken its id. */
    async read(key: string) {
      const throwHttpErrors = (status: number) => !MISSING.includes(status)
      const { text, status } = await send('GET', one(key), { throwHttpErrors })
      const record = MISSING.includes(status) || isNoMatch(text) ? undefined : recordIn(text)
      return record?.key === key ? record : undefined
    },
    create(fields: ApiRecord['raw'], once: string) {
      const headers = settings.idempotencyHeader ? { [settings.idempotencyHeader]: once } : {}
      return send('POST', urlOf(address, paths.create), { json: bodyOf(fields), headers })
    },
    async update(key: string, fields: ApiRecord['raw']) {
      const text = await sendTo(key, settings.updateMethod, bodyOf(fields))
      return text.trim() && !settings.ignoreEditReply ? recordIn(text) : undefined
    },
    remove: (key: string) => sendTo(key, 'DELETE'),
  }
}
