import { type Answer, readManifest } from '@state-lab/catalog'
import { type Files, readFolder } from '../files.ts'
import { nextServer } from './backends.ts'
import { installFiles } from './install-files.ts'
import { type ForkManifest, pinned } from './manifest.ts'
import type { Part } from './part.ts'
import { importedBy, type Parts } from './parts.ts'
import { gitFiles, lintSettings, testSetup, typeSettings } from './settings.ts'
import { sourceFiles } from './sources.ts'
import { hasTemplate, template } from './template.ts'

/** What the project needs although none of its files imports it. */
const TOOLS = [
  '@testing-library/dom',
  '@testing-library/react',
  '@types/react',
  '@types/react-dom',
  'happy-dom',
  'oxlint',
  'typescript',
  'vite',
  'vitest',
]

/** Everything about a project that depends on what builds it. */
export const VITE = {
  tools: ['@vitejs/plugin-react'],
  scripts: { dev: 'vite', build: 'tsc && vite build', start: 'vite preview' },
  sourceFolders: ['src'],
  compilerOptions: {},
  generated: ['dist'],
}

export const NEXT = {
  tools: ['@types/node'],
  scripts: { dev: 'next dev', build: 'next build', start: 'next start' },
  sourceFolders: nextServer.sourceFolders.filter((folder) => folder !== 'server'),
  compilerOptions: nextServer.compilerOptions,
  generated: nextServer.generated,
}

interface SmallProject {
  name: string
  description: string
  builder: typeof VITE | typeof NEXT
  parts: Parts
  readme: (manifest: ForkManifest) => string
}

/** A cart or a recipe as a project of its own, which depends only on what it imports. */
export function smallProject(project: SmallProject): Files {
  const { builder, parts, readme } = project
  const manifest = manifestOf(project)
  const json = (value: unknown) => JSON.stringify(value, null, 2)
  const types = typeSettings(parts, builder.sourceFolders, builder.compilerOptions)
  const files = new Map([
    ...withLibrarySetup(sourceFiles(parts), parts),
    testSetup(),
    ...installFiles(manifest),
    ...gitFiles(builder.generated),
    // Its tests are held to the same types as its source.
    ['tsconfig.json', json({ ...types, exclude: ['node_modules'] })],
    ['README.md', readme(manifest)],
  ])
  // The Next.js project, which has more files of its own, takes the linter's defaults.
  return builder === NEXT ? files : files.set('.oxlintrc.json', json(lintSettings(parts)))
}

/** Adds the library's global settings, which an example can do without and a growing app cannot. */
function withLibrarySetup(files: Files, { app }: Parts): Files {
  const setup = `setup/${app.home}.ts`
  if (!hasTemplate(setup)) return files
  return files
    .set('src/setup.ts', template(setup))
    .set('src/main.tsx', `import './setup.ts'\n${String(files.get('src/main.tsx'))}`)
}

/** A page's folder as a project's files: index.html at the top, and the rest in src. */
export function pageFiles(folder: Files): Files {
  return new Map(
    Array.from(folder, ([path, content]) =>
      path === 'index.html'
        ? [path, String(content).replace('"./main', '"/src/main')]
        : [`src/${path}`, content],
    ),
  )
}

/** An app's answer to a recipe, with either its own store or the wrong one. */
export function answerPart(answer: Answer, useWrong: boolean): Part {
  const { app, recipe, dir, extraPackages } = answer
  const files = pageFiles(readFolder(dir))
  const [store = '', wrong = ''] = [answer.files[0], answer.wrong].map((path) =>
    path?.replace(`recipes/${recipe}`, 'src'),
  )
  if (useWrong) files.set(store, files.get(wrong) ?? '')
  files.delete(wrong)

  // In the workspace these are development dependencies, which keeps them out of the task app.
  const manifest = readManifest(app.dir)
  for (const name of extraPackages) {
    manifest.dependencies = { ...manifest.dependencies, [name]: 'catalog:' }
    delete manifest.devDependencies?.[name]
  }
  return { manifest, home: `apps/${app.id}`, target: 'src', files }
}

const byName = ([a]: readonly [string, string], [b]: readonly [string, string]) =>
  a.localeCompare(b, 'en')

function manifestOf({ name, description, builder, parts }: SmallProject): ForkManifest {
  const all = [parts.app, ...parts.packages]
  const { scripts, tools } = builder
  const imported = [...all.flatMap(({ files }) => importedBy(files)), 'react', 'react-dom']
  const used = (kind: 'dependencies' | 'devDependencies') =>
    all
      .flatMap(({ manifest }) => Object.entries(manifest[kind] ?? {}))
      .filter(([dependency]) => imported.includes(dependency))
  const dependencies = pinned(used('dependencies').sort(byName))
  return {
    name,
    version: '0.1.0',
    private: true,
    description,
    type: 'module',
    scripts: {
      ...scripts,
      test: 'vitest run',
      typecheck: 'tsc',
      lint: 'oxlint --deny-warnings',
    },
    dependencies,
    devDependencies: pinned(
      [
        ...[...TOOLS, ...tools].map((tool) => [tool, 'catalog:'] as const),
        ...used('devDependencies').filter(([dependency]) => !(dependency in dependencies)),
      ].sort(byName),
    ),
  }
}
