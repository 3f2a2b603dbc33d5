import { reasonOf } from '@state-lab/domain'
import { forgetFailures } from '../data/sources.ts'
import type { Problem } from '../sandbox/messages.ts'
import { CompileError } from './compile.ts'

export const NO_ANSWER: Problem = { message: 'The code stopped answering, so it was closed.' }

/** Why code did not get to run: it does not compile, or a library did not load. */
export function problemOf(error: unknown): Problem {
  forgetFailures()
  return error instanceof CompileError ? error.problem : { message: reasonOf(error) }
}
