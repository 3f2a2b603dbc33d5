import { join } from 'node:path'
import { isTestFile, workspaceRoot } from '@state-lab/catalog'
import type { FormatConfig } from 'oxfmt'
import { type Files, readSettings } from '../files.ts'
import type { ForkBackend } from './backends.ts'
import type { Parts } from './parts.ts'
import { relocate } from './sources.ts'
import { template } from './template.ts'

interface TsConfig {
  compilerOptions?: { types?: string[] }
}

interface LintConfig {
  overrides?: { files: string[]; excludeFiles?: string[]; rules?: Record<string, unknown> }[]
  ignorePatterns?: string[]
}

const fromWorkspace = (path: string) => readSettings(join(workspaceRoot, path))

/** The app's own code, which keeps the narrower lines that it has in the workspace. */
const APP_CODE = ['src/*.{ts,tsx}', 'src/{app,components,state}/**/*.{ts,tsx}']
/** The same files. On Node 20, `path.matchesGlob` would print a warning. */
const IS_APP_CODE = /^src\/(?:[^/]+|(?:app|components|state)\/.+)\.tsx?$/

type FormatSettings = FormatConfig & { overrides: { files: string[]; options: FormatConfig }[] }

function formatSettings(ignored: string[] = []): FormatSettings {
  const { overrides, ...settings } = fromWorkspace('.oxfmtrc.json') as FormatSettings
  return {
    ...settings,
    overrides: overrides.map(({ options }) => ({ files: APP_CODE, options })),
    ignorePatterns: ['package-lock.json', 'pnpm-lock.yaml', ...ignored],
  }
}

/** How the fork's formatter will treat this file. */
export function formatOptions(path: string): FormatConfig {
  const { overrides, ...settings } = formatSettings()
  return { ...settings, ...(IS_APP_CODE.test(path) && overrides[0]?.options) }
}

/** The workspace's settings for git, TypeScript, the linter, the formatter and Vitest, as one package's. */
export function settingsFiles(parts: Parts, backend: ForkBackend): Files {
  const json = (value: unknown) => JSON.stringify(value, null, 2)
  return new Map([
    ...gitFiles([...backend.generated, '.data']),
    ['.oxfmtrc.json', json(formatSettings([...backend.files().keys()]))],
    ['.oxlintrc.json', json(lintSettings(parts))],
    ['tsconfig.json', json(typeSettings(parts, backend.sourceFolders, backend.compilerOptions))],
    ['tsconfig.test.json', testTypes(parts)],
    ['vitest.config.ts', testSettings(parts)],
    testSetup(),
  ])
}

/** Every Vitest config of a fork names this file. */
export const testSetup = () => ['src/test-setup.ts', template('test-setup.ts')] as const

const testTypes = ({ packages }: Parts) => `{
  "extends": "./tsconfig.json",
  // A test needs no annotations, and may take it that a list has the item it asks for.
  "compilerOptions": { "noImplicitAny": false, "noUncheckedIndexedAccess": false },
  // The tests in these folders pass wrong values on purpose.
  "exclude": ${JSON.stringify(packages.flatMap(({ target }) => [`${target}/**/*.test.ts`, `${target}/test`]))}
}`

export const gitFiles = (generated: string[]): Files =>
  new Map([
    [
      '.gitignore',
      Buffer.from(['node_modules', ...generated, '.env*.local', '.DS_Store', ''].join('\n')),
    ],
    // A checkout on Windows would otherwise get line ends that the formatter and the patches refuse.
    ['.gitattributes', Buffer.from('* text=auto eol=lf\n')],
  ])

export function typeSettings({ app, packages }: Parts, folders: string[], extra = {}) {
  const optionsIn = (path: string) => (fromWorkspace(path) as TsConfig).compilerOptions
  const own = [...packages, app].map(({ home }) => optionsIn(`${home}/tsconfig.json`))
  return {
    compilerOptions: {
      ...optionsIn('tsconfig.base.json'),
      ...own.at(-1),
      ...extra,
      types: [...new Set(own.flatMap((options) => options?.types ?? []))],
    },
    include: [...folders, '*.config.ts'],
    exclude: ['**/*.test.ts', '**/*.test.tsx', '**/test'],
  }
}

export function lintSettings(parts: Parts): LintConfig {
  const {
    overrides = [],
    ignorePatterns: _,
    ...rest
  } = fromWorkspace('.oxlintrc.json') as LintConfig
  const moved = (glob: string) =>
    /^(?:apps|packages|tooling)\//.test(glob)
      ? (relocate(glob.replace('apps/*', parts.app.home), parts) ?? [])
      : glob

  const kept = overrides.flatMap(({ files, rules = {} }) => {
    // That rule guards the borders between workspace packages.
    const { 'no-restricted-imports': _, ...others } = rules
    const globs = files.flatMap(moved)
    return globs.length > 0 && Object.keys(others).length > 0 ? { files: globs, rules: others } : []
  })
  return kept.length > 0 ? { ...rest, overrides: kept } : rest
}

function testSettings({ app, packages }: Parts): string {
  const config = app.files.has('vitest.config.ts') ? 'vitest.app.config.ts' : 'vite.config.ts'
  const tested = packages.filter(({ files }) => [...files.keys()].some(isTestFile))
  return `import { configDefaults, defineConfig } from 'vitest/config'

// Each of these is tested in Node, under its own vitest.config.ts if it has one.
const folders = ${JSON.stringify(tested.map(({ target }) => target))}
const exclude = [...configDefaults.exclude, ...folders.map((folder) => \`\${folder}/**\`)]
const setupFiles = ['src/test-setup.ts']

// Some hosts set it to production, where React has no \`act\`.
Object.assign(process.env, { NODE_ENV: 'test' })

export default defineConfig({
  test: {
    projects: [{ extends: './${config}', test: { name: 'app', exclude, setupFiles } }, ...folders],
  },
})
`
}
