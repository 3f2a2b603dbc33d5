import { type Task, TASK_DEFAULTS } from '@state-lab/domain'
import * as v from 'valibot'
import { check, withAdvice } from './errors.ts'
import type { Settings } from './settings.ts'

/** One task as the API has it. `key` tells it from every other, and starts with its escaped id. */
export type ApiRecord = { key: string; fields: Partial<Task>; raw: Record<string, unknown> }

/** An ISO 8601 time with its zone, as milliseconds. */
export const isoTime = v.pipe(v.string(), v.isoTimestamp(), v.transform(Date.parse), v.number())

// Newer than TypeScript's types. Where a browser lacks it, a rounded id fails its schema.
const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown }

/** A number that JavaScript would round, such as a 64-bit id, keeps its digits to be sent back. */
function keepDigits(_key: string, value: unknown, { source = '' } = {}) {
  const rounded = typeof value === 'number' && source.length > 15 && source !== String(value)
  return rounded && rawJSON ? rawJSON(source) : value
}

const id = v.pipe(
  v.union(
    [v.string(), v.pipe(v.number(), v.safeInteger()), v.object({ rawJSON: v.string() })],
    'An id is text or a whole number',
  ),
  v.transform((value) => encodeURIComponent(typeof value === 'object' ? value.rawJSON : value)),
  // However they are escaped, these would address the whole list or its parent.
  v.regex(/^(?!\.{0,2}$)/, 'That id cannot be part of a URL'),
)

const sketch = (value: unknown) =>
  JSON.stringify(value)?.replace(/(?<=^.{200}).+/, '…') ?? 'nothing'

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, keepDigits)
  } catch {
    const message = `The server’s reply is not JSON, or was cut off: ${sketch(text)}.`
    throw new Error(withAdvice(message, `Is VITE_API_URL the API’s URL? ${check('paths')}`))
  }
}

/** Reads what is at a path such as `links.next`, or fails with the path and the value. */
export function readAt<Value>(
  body: unknown,
  path: string | undefined,
  schema: v.GenericSchema<unknown, Value>,
  setting: string,
): Value {
  const value = path ? path.split('.').reduce((inner, key) => Object(inner)[key], body) : body
  const result = v.safeParse(schema, value)
  if (result.success) return result.output
  const where = path ? `“${path}” is ${sketch(value)} in ${sketch(body)}` : `it is ${sketch(body)}`
  const problem = value === undefined ? `“${path}” is missing from ${sketch(body)}` : where
  const message = `The server’s reply does not fit: ${problem}.`
  throw new Error(withAdvice(message, `${result.issues[0].message}. ${check(setting)}`))
}

export const anObject = v.record(v.string(), v.unknown())

export function toRecord(
  { idField, fields, reusesIds }: Settings,
  raw: ApiRecord['raw'],
): ApiRecord {
  const key = readAt(raw, idField, id, 'idField')
  const values = Object.entries(fields).flatMap(([name, field]) =>
    field === 'absent'
      ? []
      : [[name, readAt<unknown>(raw, field.name, field.read, `fields.${name}`)]],
  )
  const task: Partial<Task> = { ...TASK_DEFAULTS, ...Object.fromEntries(values) }
  return {
    key: reusesIds ? `${key}/${task.createdAt ?? encodeURIComponent(task.title ?? '')}` : key,
    fields: task,
    raw,
  }
}

/** A task's values under the API's names. */
export function toRaw({ fields }: Settings, task: Partial<Task>): ApiRecord['raw'] {
  const values: Record<string, unknown> = task
  const entries = Object.entries(fields).flatMap(([name, field]) => {
    if (field === 'absent' || !(name in task)) return []
    return [[field.name, field.write ? field.write(values[name] as never) : values[name]]]
  })
  return Object.fromEntries(entries)
}
