import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type App, findApp } from './apps.ts'
import { UserError } from './errors.ts'
import { foldersWith, isTestFile, listFiles } from './files.ts'
import type { Topic } from './topics.ts'
import { workspaceRoot } from './workspace.ts'

/** One change that could ship. The files that neither app has are in the folder of its number. */
export interface Step {
  topic: Topic
  title: string
  why: string
  risk: string
  /** The files that are now as the target app has them. */
  take: string[]
  remove: string[]
}

/** An API of the old library, and what takes its place. Code is named as `<app>/<path>#<text>`. */
export interface TableRow {
  old: string
  /** Null where there is no equivalent. */
  new: string | null
  note: string
  oldCode?: string
  newCode?: string
  recipe?: string
  /** The title of the test that runs both sides, unless the code that it links to does. */
  test?: string
}

/** What a folder's migration.json holds. */
export interface Migration {
  name: string
  dir: string
  from: string
  to: string
  summary: string
  /** When not to move. */
  stay: string
  /** The versions that are needed, and the way for an older app. A paragraph each. */
  before: string[]
  /** How to move the tests. */
  tests: string[]
  /** The step in which the two libraries depend most on each other. It gets the whole suite. */
  fullest: number
  steps: Step[]
  table: TableRow[]
  /** Files of the package's `examples` folder to show with it. */
  examples: string[]
}

/** For each path in an app, the file that has its text. */
export type FileMap = Map<string, string>

export function listMigrations(root = workspaceRoot): Migration[] {
  const parent = join(root, 'tooling/migrations/src')
  return foldersWith('migration.json', parent).map((name) => {
    const dir = join(parent, name)
    return { name, dir, ...JSON.parse(readFileSync(join(dir, 'migration.json'), 'utf8')) }
  })
}

export function findMigration(from: App, to: App, program: string): Migration {
  const migrations = listMigrations()
  const migration = migrations.find((other) => other.from === from.id && other.to === to.id)
  if (migration) return migration
  throw new UserError(
    [
      `There is no migration from ${from.id} to ${to.id}. These exist:`,
      ...migrations.map((other) => `  ${other.from} to ${other.to}`),
      `To compare the two ends: ${program} diff ${from.id} ${to.id}`,
    ].join('\n'),
  )
}

export function findStep({ steps }: Migration, typed: string, first: number): number {
  const number = /^\d+$/.test(typed) ? Number(typed) : -1
  if (number >= first && number <= steps.length) return number
  throw new UserError(`--step takes a number from ${first} to ${steps.length}, not "${typed}".`)
}

/** The source under `src`, without tests. */
export const appFiles = (dir: string): FileMap =>
  new Map(
    listFiles(dir, 'src')
      .filter((path) => !isTestFile(path))
      .map((path) => [path, join(dir, path)]),
  )

/** The app after so many steps. After none it is the real source app. */
export function stepFiles({ dir, from, to, steps }: Migration, count: number): FileMap {
  const files = appFiles(findApp(from).dir)
  const target = findApp(to).dir
  for (const [index, { take, remove }] of steps.slice(0, count).entries()) {
    for (const path of remove) files.delete(path)
    for (const path of take) files.set(path, join(target, path))
    for (const [path, file] of appFiles(join(dir, String(index + 1)))) files.set(path, file)
  }
  // The state first, which is the order to read them in.
  const place = (path: string) => Number(!path.startsWith('src/state/'))
  return new Map([...files].sort(([a], [b]) => place(a) - place(b) || a.localeCompare(b, 'en')))
}
