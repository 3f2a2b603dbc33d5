import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { type App, isTestFile, readManifest, workspaceRoot } from '@state-lab/catalog'
import { type ForkBackend, ownServer } from './backends.ts'
import { isCode, packageOf, referencesIn } from './imports.ts'
import { type Part, readPart } from './part.ts'

export interface Parts {
  app: Part
  packages: Part[]
}

/** The app, its backend, and each workspace package that either of them needs. */
export function findParts({ id }: Pick<App, 'id'>, backend: ForkBackend = ownServer): Parts {
  const app = readPart(`apps/${id}`, 'src')
  backend.adapt(app)
  const folders = packageFolders()
  const needed = new Set([...importedBy(app.files), backend.packageName])

  const packages: Part[] = []
  // A Set's loop also visits what is added on the way.
  for (const name of needed) {
    const folder = folders.get(name)
    if (!folder) continue
    const part = readPart(`packages/${folder}`, folder === 'server' ? folder : `src/${folder}`)
    backend.adapt(part)
    packages.push(part)
    for (const dependency of dependenciesOf(part)) needed.add(dependency)
  }

  // A test that needs a package which the fork lacks is a test of the workspace.
  const isLeftBehind = (name: string) => folders.has(name) && !needed.has(name)
  for (const { files } of packages) {
    for (const [path, content] of files) {
      if (isTestFile(path) && importedBy([[path, content]]).some(isLeftBehind)) files.delete(path)
    }
  }
  return { app, packages: packages.sort((a, b) => b.target.localeCompare(a.target, 'en')) }
}

/** The names of the packages that these files import. */
export function importedBy(files: Iterable<[string, string | Buffer]>): string[] {
  return [...files]
    .filter(([path]) => isCode(path))
    .flatMap(([, content]) => referencesIn(String(content)).map(packageOf))
}

const dependenciesOf = ({ manifest }: Part) => Object.keys(manifest.dependencies ?? {})

function packageFolders(): Map<string, string> {
  const parent = join(workspaceRoot, 'packages')
  return new Map(
    readdirSync(parent)
      .filter((folder) => existsSync(join(parent, folder, 'package.json')))
      .map((folder) => [readManifest(join(parent, folder)).name, folder]),
  )
}
