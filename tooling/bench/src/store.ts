import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { UserError, workspaceRoot } from '@state-lab/catalog'
import { reasonOf } from '@state-lab/domain'
import type { Results } from './results/types.ts'

export const PUBLISHED = join(workspaceRoot, 'results', 'results.json')

/** A new name in a folder that git ignores. */
export function runPath(extension: string) {
  const time = new Date().toISOString().slice(0, 19).replaceAll(':', '-')
  return join(workspaceRoot, '.data', 'bench', `${time}.${extension}`)
}

/** Writes beside the file and then renames, so that a crash never leaves half of one. */
export function save(file: string, text: string) {
  const draft = `${file}.${process.pid}.tmp`
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(draft, text)
  } catch (error) {
    throw new UserError(`Cannot write ${file}: ${reasonOf(error)}`)
  }
  try {
    renameSync(draft, file)
  } catch (error) {
    rmSync(draft)
    throw new UserError(`Cannot write ${file}: ${reasonOf(error)}`)
  }
}

/** Indented down to one measurement a line: small, and still readable in a diff. */
function serialise(value: unknown, depth = 0): string {
  if (depth >= 5 || typeof value !== 'object' || value === null) return JSON.stringify(value)
  const isList = Array.isArray(value)
  if (isList && !value.some((item) => item?.constructor === Object)) return JSON.stringify(value)
  const lines = Object.entries(value).map(
    ([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + serialise(item, depth + 1),
  )
  const indent = `\n${' '.repeat(depth)}`
  const body = lines.length > 0 ? `${indent} ${lines.join(`,${indent} `)}${indent}` : ''
  return isList ? `[${body}]` : `{${body}}`
}

export const saveResults = (file: string, results: Results) => save(file, `${serialise(results)}\n`)

export function readResults(file: string): Results {
  let results: Partial<Results> | null
  try {
    results = JSON.parse(readFileSync(file, 'utf8'))
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${reasonOf(error)}`)
  }
  if (
    results?.format !== 1 ||
    !Array.isArray(results.apps) ||
    !results.environment ||
    !results.sharedSource
  ) {
    throw new UserError(`${file} is not a results file of this version of the benchmark.`)
  }
  return results as Results
}
