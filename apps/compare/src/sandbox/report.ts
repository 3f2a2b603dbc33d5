import type { Problem, Report } from './messages.ts'

export const report = (message: Report) => parent.postMessage(message, '*')

/** The error, with the first place in its stack that is in one of the project's files. */
export function problemOf(error: unknown): Problem {
  if (!(error instanceof Error)) return { message: String(error) }
  const [, file, line] = /\b(src\/[\w./-]+):(\d+)/.exec(error.stack ?? '') ?? []
  const { message } = error
  return file ? { message, file, line: Number(line) } : { message }
}
