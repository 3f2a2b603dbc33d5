import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  type App,
  isTestFile,
  listApps,
  listClientApps,
  listFiles,
  workspaceRoot,
} from '@state-lab/catalog'
import { sharedVersions } from './environment.ts'
import { type Changes, describeChanges } from './results/changes.ts'

/** The packages whose code is in every app's build. */
const SHARED = ['packages/api', 'packages/browser', 'packages/domain', 'packages/ui']

/** The same in any checkout: paths are relative, and line endings do not count. */
function hashOf(dir: string, paths: string[], versions = '') {
  const hash = createHash('sha256').update(versions)
  for (const path of paths.filter((name) => !isTestFile(name) && existsSync(join(dir, name)))) {
    hash.update(`\0${path}\0${readFileSync(join(dir, path), 'utf8').replaceAll('\r\n', '\n')}`)
  }
  return hash.digest('hex').slice(0, 12)
}

/** A hash of an app's own code and the versions of its libraries. */
export const sourceHash = ({ dir, libraries }: Pick<App, 'dir' | 'libraries'>) =>
  hashOf(
    dir,
    ['index.html', 'vite.config.ts', 'next.config.ts', ...listFiles(dir, 'src')],
    JSON.stringify(libraries),
  )

export const sharedSourceHash = (packages = SHARED) =>
  hashOf(
    workspaceRoot,
    packages.flatMap((folder) => listFiles(workspaceRoot, `${folder}/src`)),
  )

type Measured = {
  apps: { id: string; source: string }[]
  sharedSource: string
  environment: { versions: Record<string, string> }
}

/** What differs between the source that was measured and the source that is here now. */
export function changesSince(
  { apps, sharedSource, environment }: Measured,
  packages = SHARED,
): Changes {
  const now = new Map(listApps().map((app) => [app.id, sourceHash(app)]))
  const [app] = listClientApps()
  const installed = Object.entries(app ? sharedVersions(app) : {})
  return {
    upgraded: installed.flatMap(([name, version]) =>
      environment.versions[name] === version ? [] : name,
    ),
    apps: apps.filter(({ id, source }) => source !== now.get(id)).map(({ id }) => id),
    shared: sharedSource !== sharedSourceHash(packages),
  }
}

/** A notice for the terminal if the published figures are out of date, or else nothing. */
export function staleNotice(): string {
  const published = JSON.parse(readFileSync(join(workspaceRoot, 'results/results.json'), 'utf8'))
  return describeChanges(changesSince(published))
}
