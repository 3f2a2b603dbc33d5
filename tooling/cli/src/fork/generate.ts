import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type App, workspaceRoot } from '@state-lab/catalog'
import { format } from 'oxfmt'
import type { Files } from '../files.ts'
import { nextServer, ownServer, restApi } from './backends.ts'
import { installFiles } from './install-files.ts'
import { forkManifest } from './manifest.ts'
import { minimalFiles } from './minimal.ts'
import { findParts } from './parts.ts'
import { forkReadme } from './readme.ts'
import { recipeFiles } from './recipe.ts'
import { formatOptions, settingsFiles } from './settings.ts'
import { sourceFiles } from './sources.ts'
import { template } from './template.ts'

/** With `wrong`, a recipe has its usual wrong answer in place of the store. */
export type ForkKind = 'full' | 'rest' | 'minimal' | { recipe: string; wrong?: boolean }

/** A whole standalone project, made in memory from the workspace's own sources. */
export const generateFork = (app: App, name: string, kind: ForkKind = 'full'): Promise<Files> =>
  formatted(forkFiles(app, name, kind))

/** The same files, before they are formatted. */
export function forkFiles(app: App, name: string, kind: ForkKind): Files {
  const files =
    typeof kind === 'object'
      ? recipeFiles(app, name, kind.recipe, kind.wrong)
      : kind === 'minimal'
        ? minimalFiles(app, name)
        : taskAppFiles(app, name, kind)
  return files.set('LICENSE', readFileSync(join(workspaceRoot, 'LICENSE')))
}

function taskAppFiles(app: App, name: string, kind: 'full' | 'rest'): Files {
  const backend = app.serverRendered ? nextServer : kind === 'rest' ? restApi : ownServer
  const parts = findParts(app, backend)
  // It mounts the app's entry file, which a Next.js app does not have.
  if (!app.serverRendered) parts.app.files.set('src/main.test.tsx', template('main.test.tsx'))
  const manifest = forkManifest(name, app, parts, backend)
  return new Map([
    ...sourceFiles(parts),
    ...installFiles(manifest),
    ...settingsFiles(parts, backend),
    ...backend.files(),
    ['README.md', forkReadme(name, app, parts, manifest, backend)],
  ])
}

/** Rewritten imports sort and wrap differently. Text is what was generated; a Buffer is a plain copy. */
async function formatted(files: Files): Promise<Files> {
  for (const [path, content] of files) {
    if (typeof content !== 'string') continue
    const { code, errors } = await format(path, content, formatOptions(path))
    if (errors[0]) throw new Error(`${path} cannot be formatted: ${errors[0].message}`)
    files.set(path, code)
  }
  return files
}
