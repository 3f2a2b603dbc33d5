import {
  answersOf,
  type App,
  readManifest,
  workspaceRoot,
  workspaceSetting,
} from '@state-lab/catalog'
import type { ForkBackend } from './backends.ts'
import { importedBy, type Parts } from './parts.ts'

/** What the workspace root gives every package. `node` gives the scripts a Node that runs them. */
const TOOLS = ['node', 'oxfmt', 'oxlint', 'oxlint-tsgolint', 'typescript']
/** What the component tests import. */
const TEST_TOOLS = ['@testing-library/dom', '@testing-library/react']

type Versions = Record<string, string>

export interface ForkManifest {
  scripts: Versions
  dependencies: Versions
  devDependencies: Versions
  [field: string]: unknown
}

export function forkManifest(
  name: string,
  app: App,
  parts: Parts,
  backend: ForkBackend,
): ForkManifest {
  const all = [parts.app, ...parts.packages]
  const dependencies = pinned(
    all.flatMap((part) => Object.entries(part.manifest.dependencies ?? {})),
  )
  const forRecipes = answersOf(app).flatMap(({ extraPackages }) => extraPackages)
  const devDependencies = pinned(
    [
      ...[...TOOLS, ...TEST_TOOLS, ...backend.tools].map((tool): [string, string] => [
        tool,
        'catalog:',
      ]),
      ...Object.entries(parts.app.manifest.devDependencies ?? {}),
      // Some of the packages' tests stay behind, and so do the tools that only those use.
      ...parts.packages.flatMap(({ manifest, files }) => {
        const imported = importedBy(files)
        return Object.entries(manifest.devDependencies ?? {}).filter(
          ([tool]) => tool.startsWith('@types/') || imported.includes(tool),
        )
      }),
    ].filter(([tool]) => !(tool in dependencies) && !forRecipes.includes(tool)),
  )

  return {
    name,
    version: '0.1.0',
    private: true,
    description: `A task app built on React and ${app.label}`,
    type: 'module',
    scripts: {
      dev: 'vite',
      build: 'tsc && vite build',
      ...backend.scripts,
      test: 'vitest run',
      typecheck: 'tsc && tsc -p tsconfig.test.json',
      lint: 'oxlint --type-aware --deny-warnings && oxfmt --check',
      format: 'oxfmt',
    },
    dependencies,
    devDependencies,
  }
}

/** Exact versions, by name, for the dependencies that come from the registry. */
export function pinned(entries: (readonly [name: string, range: string])[]): Versions {
  // npm installs the root, and reads no catalog, so its tools have their versions there.
  const catalog = { ...readManifest(workspaceRoot).devDependencies, ...workspaceSetting('catalog') }
  return Object.fromEntries(
    entries
      .filter(([, range]) => !range.startsWith('workspace:'))
      .map(([dependency, range]) => {
        const version = range === 'catalog:' ? catalog[dependency] : range
        if (!version) throw new Error(`The catalog has no version of ${dependency}.`)
        return [dependency, version]
      }),
  )
}

/** The workspace's approvals of install scripts, for the packages that the fork has. */
export function scriptApprovals({ dependencies, devDependencies }: ForkManifest) {
  return Object.fromEntries(
    Object.entries(workspaceSetting('allowBuilds'))
      .filter(([name]) => name in dependencies || name in devDependencies)
      .map(([name, allowed]) => [name, allowed === 'true']),
  )
}

/** The workspace's patches of packages that the fork has: the patch's path by `name@version`. */
export function patchesFor({ dependencies, devDependencies }: ForkManifest): Versions {
  return Object.fromEntries(
    Object.entries(workspaceSetting('patchedDependencies')).filter(([key]) => {
      const name = key.replace(/(?<=.)@.*/, '')
      return name in dependencies || name in devDependencies
    }),
  )
}
