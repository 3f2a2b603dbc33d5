// What the playground and its sandboxed frame say to each other.
import * as v from 'valibot'
import type { LibraryIndex } from '../playground/example.ts'

const Items = v.record(v.string(), v.string())

/** What a browser would keep over a reload. */
const Memory = v.object({ path: v.string(), localStorage: Items, sessionStorage: Items })
export type Memory = v.InferOutput<typeof Memory>

const Problem = v.object({
  message: v.string(),
  file: v.optional(v.string()),
  line: v.optional(v.number()),
})
export type Problem = v.InferOutput<typeof Problem>

/** Edited code can send anything, so the playground checks it. */
export const Report = v.variant('type', [
  v.object({ type: v.literal('started') }),
  v.object({ type: v.literal('problem'), problem: Problem, crashed: v.boolean() }),
  v.object({ type: v.literal('memory'), memory: Memory }),
  v.object({ type: v.literal('reload') }),
  v.object({ type: v.literal('tested'), name: v.string(), problem: v.optional(Problem) }),
  v.object({ type: v.literal('finished') }),
])
export type Report = v.InferOutput<typeof Report>

/** By path. Scripts are compiled to CommonJS, and other files are as they were. */
export type Modules = Record<string, string>

export type Order =
  | { type: 'libraries'; index: LibraryIndex; code: Modules }
  | { type: 'warm'; names: string[] }
  | { type: 'theme'; scheme: string }
  | { type: 'start'; modules: Modules; memory: Memory }
  | { type: 'test'; modules: Modules; files: string[] }
