import type { Library, Recipe, Step, Topic } from '@state-lab/catalog'

export type AppInfo = {
  id: string
  label: string
  paradigm: string
  description: string
  note: string | null
  /** Each way in which it behaves unlike the others. */
  differences: { when: string; does: string }[]
  libraries: Library[]
  /** What it can be forked as, in the order that we recommend. */
  starters: { title: string; flags: string; holds: string; files: number }[]
  serverRendered: boolean
  /** For a server-rendered app, the id of the same app rendered in the browser. */
  twin: string | null
  stateLines: number
  /** Its headline measurements, ready to show. */
  figures: Partial<Record<'speed' | 'size' | 'heap', string | undefined>>
  /** Whether its source has changed since those were measured. */
  changed: boolean
  /** The names that the render probe can report for it. */
  components: string[]
}

export type AnswerInfo = {
  id: string
  lines: number
  extraPackages: string[]
  /** The path of the usual wrong answer, in the one app that has it. */
  wrong: string | null
}

export type RecipeInfo = Recipe & { answers: AnswerInfo[] }

/** `kind` is a syntax class such as `keyword`, or empty for plain text. */
export type Token = [text: string, kind: string]
export type Line = Token[]

/** A test or a package.json belongs to no topic. */
export type SourceFile = { path: string; topic: Topic | null; lines: Line[] }

export type Sources = {
  notes: Partial<Record<Topic, string>>
  pitfalls: string[]
  files: SourceFile[]
}

/** One measurement of two apps, and what the second gains or loses by it. */
export type Gap = {
  name: string
  figures: [string, string]
  /** `unclear` when the measurements show neither a difference nor that there is none. */
  verdict: 'better' | 'worse' | 'same' | 'unclear'
  /** The second app against the first, in words. */
  text: string
}

export type PairInfo = {
  ids: [string, string]
  differ: string
  /** When to take each. */
  first: string
  second: string
  gaps: Gap[]
}

/** A view that is also a file, `<path>.html`, one folder deep. */
export type Page = {
  path: string
  query: Record<string, string>
  title: string
  description: string
}

export type CodeLink = { app: string; file: string; line: number | null }

export type MigrationInfo = {
  name: string
  from: string
  to: string
  summary: string
  stay: string
  before: string[]
  tests: string[]
  steps: Pick<Step, 'title' | 'why' | 'risk'>[]
  table: {
    old: string
    new: string | null
    note: string
    oldCode: CodeLink | null
    newCode: CodeLink | null
    recipe: string | null
  }[]
  gaps: Gap[]
}

/** For each step, the files that it changes, as they are before and after it. */
export type MigrationCode = {
  steps: { before: SourceFile[]; after: SourceFile[] }[]
  examples: SourceFile[]
}
