import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { workspaceRoot, workspaceSetting } from '@state-lab/catalog'
import type { Files } from '../files.ts'
import { type ForkManifest, patchesFor, scriptApprovals } from './manifest.ts'
import { template } from './template.ts'

/** What npm and pnpm read. Each has its own way to approve install scripts and to patch. */
export function installFiles(manifest: ForkManifest): Files {
  const approvals = scriptApprovals(manifest)
  const patches = patchesFor(manifest)
  const forNpm: ForkManifest = { ...manifest }
  const forPnpm: string[] = []
  if (Object.keys(approvals).length > 0) {
    forNpm.allowScripts = approvals
    forPnpm.push(yamlMap('allowBuilds', approvals))
  }

  const files: Files = new Map()
  if (Object.keys(patches).length > 0) {
    for (const path of Object.values(patches)) {
      files.set(path, readFileSync(join(workspaceRoot, path)))
    }
    files.set('patches/apply.js', template('apply-patches.js'))
    const { diff = 'latest' } = workspaceSetting('catalog')
    forNpm.scripts = { ...manifest.scripts, postinstall: 'node patches/apply.js' }
    forNpm.dependencies = { ...manifest.dependencies, diff }
    forPnpm.push(yamlMap('patchedDependencies', patches))
  }
  if (forPnpm.length > 0) {
    const heading = '# Settings for pnpm. With npm you can delete this file.'
    files.set('pnpm-workspace.yaml', [heading, ...forPnpm].join('\n\n'))
  }
  return files.set('package.json', JSON.stringify(forNpm, null, 2))
}

function yamlMap(name: string, entries: Record<string, string | boolean>): string {
  const quoted = (key: string) => (key.startsWith('@') ? `'${key}'` : key)
  const lines = Object.entries(entries).map(([key, value]) => `  ${quoted(key)}: ${value}`)
  return [`${name}:`, ...lines].join('\n')
}
