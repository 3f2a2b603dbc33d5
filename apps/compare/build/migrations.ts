import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Results } from '@state-lab/bench/results'
import {
  type FileMap,
  findApp,
  listMigrations,
  type Migration,
  stepFiles,
} from '@state-lab/catalog'
import type { CodeLink, MigrationCode, MigrationInfo } from '../src/data/types.ts'
import { lineOf } from './features.ts'
import { gapsBetween } from './gaps.ts'
import { highlight } from './highlight.ts'

function linkTo(code: string | undefined): CodeLink | null {
  const [, app, file, find] = /^([^/]+)\/([^#]+)#(.+)$/.exec(code ?? '') ?? []
  return app && file && find ? { app, file, line: lineOf(findApp(app), { file, find }) } : null
}

export const describeMigrations = (results: Results | null): MigrationInfo[] =>
  listMigrations().map(({ name, from, to, summary, stay, before, tests, steps, table }) => ({
    name,
    from,
    to,
    summary,
    stay,
    before,
    tests,
    steps: steps.map(({ title, why, risk }) => ({ title, why, risk })),
    table: table.map((row) => ({
      ...row,
      oldCode: linkTo(row.oldCode),
      newCode: linkTo(row.newCode),
      recipe: row.recipe ?? null,
    })),
    gaps: gapsBetween(findApp(from), findApp(to), results),
  }))

const show = (files: Iterable<[string, string]>) =>
  Promise.all(
    Array.from(files, async ([path, file]) => ({
      path,
      topic: null,
      lines: await highlight(readFileSync(file, 'utf8'), path),
    })),
  )

const notIn = (other: FileMap, files: FileMap) =>
  [...files].filter(([path, file]) => other.get(path) !== file)

async function codeOf(migration: Migration): Promise<MigrationCode> {
  const steps = migration.steps.map(async (_, index) => {
    const [before, after] = [stepFiles(migration, index), stepFiles(migration, index + 1)]
    return { before: await show(notIn(after, before)), after: await show(notIn(before, after)) }
  })
  const examples = migration.examples.map((name): [string, string] => [
    name,
    join(migration.dir, '../../examples', name),
  ])
  return { steps: await Promise.all(steps), examples: await show(examples) }
}

export async function writeMigrations(outDir: string) {
  rmSync(outDir, { recursive: true, force: true })
  mkdirSync(outDir, { recursive: true })
  for (const migration of listMigrations()) {
    writeFileSync(join(outDir, `${migration.name}.json`), JSON.stringify(await codeOf(migration)))
  }
}
