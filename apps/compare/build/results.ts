import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Results } from '@state-lab/bench/results'
import { workspaceRoot } from '@state-lab/catalog'

export function readResults(): Results | null {
  const file = join(workspaceRoot, 'results/results.json')
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Results) : null
}
