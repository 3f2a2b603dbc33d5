/** The API answered with a status that is no success. A redirect has none in a browser. */
export class Refusal extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

/** The status behind a failure, or NaN if there was no answer. */
export function statusOf(error: unknown): number {
  if (error instanceof Refusal) return error.status
  return error instanceof Error ? statusOf(error.cause) : NaN
}

export const MISSING = [404, 410]
export const isMissing = (error: unknown) => MISSING.includes(statusOf(error))

let lastLogged = ''

/** Advice for the developer goes to the console, and into the message only in development. */
export function withAdvice(message: string, advice: string): string {
  const both = `${message} ${advice}`
  if (both !== lastLogged) console.warn((lastLogged = both))
  return import.meta.env.DEV ? both : message
}

export const check = (setting: string) => `Check “${setting}” in src/rest/config.ts.`

const SUMMARIES = ['detail', 'message', 'msg', 'reason', 'error_description', 'error', 'title']
const NO_FIELD = ['', 'non_field_errors', 'base', '__all__']

/** The sentences in an error's body, each after the field that it is about. */
export function wordsIn(body: unknown, field = ''): string[] {
  if (typeof body === 'string' && body.trim()) {
    const sentence = body.trim().replace(/(?<![.!?…。])$/, '.')
    return [NO_FIELD.includes(field) ? sentence : `${field}: ${sentence}`]
  }
  if (Array.isArray(body)) return body.flatMap((item) => wordsIn(item, field))
  if (typeof body !== 'object' || !body) return []

  const error: Record<string, unknown> = { ...body }
  // The details say more than a summary such as “The given data was invalid”.
  const details = wordsIn(error.errors ?? error['invalid-params'])
  if (details.length > 0) return details
  const summary = SUMMARIES.map((key) => error[key]).find((words) => typeof words === 'string')
  const { pointer, field: named, loc, name, reason, source } = error
  const place = [pointer ?? Object(source).pointer ?? named ?? (reason ? name : loc)].flat().at(-1)
  if (summary) return wordsIn(summary, typeof place === 'string' ? place.split('/').at(-1) : field)
  return Object.entries(error).flatMap(([key, inner]) =>
    typeof inner === 'object' ? wordsIn(inner, key === 'error' ? '' : key) : [],
  )
}
