import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { workspaceRoot } from '@state-lab/catalog'
import type { Files } from '../files.ts'
import { type Part, swapFile } from './part.ts'
import { hasTemplate, template } from './template.ts'

/** Everything about a task app's fork that depends on what serves it and keeps its tasks. */
export interface ForkBackend {
  /** The workspace package that provides it. */
  packageName: string
  /** Changes the app or a package, once it is read and before its imports are followed. */
  adapt: (part: Part) => void
  /** What TypeScript checks. */
  sourceFolders: string[]
  /** On top of the workspace's. */
  compilerOptions?: Record<string, unknown>
  /** What running it writes into the project. */
  generated: string[]
  /** They replace Vite's where they have the same name. */
  scripts: Record<string, string>
  /** Development dependencies that only the scripts use. */
  tools: string[]
  /** Further files, which the formatter leaves alone. */
  files: () => Files
  readme: string
}

export const ownServer: ForkBackend = {
  packageName: '@state-lab/server',
  adapt({ home, files }) {
    if (home !== 'packages/server') return
    // These kill and flood the server. They would make a starter's tests too slow to run often.
    files.delete('src/crash.test.ts')
    files.delete('src/faults.test.ts')
  },
  sourceFolders: ['src', 'server'],
  generated: ['dist'],
  scripts: { start: 'node server/start.js --static dist' },
  tools: [],
  files: () => new Map(),
  readme: 'README.md',
}

export const nextServer: ForkBackend = {
  ...ownServer,
  packageName: '@state-lab/next',
  adapt(part) {
    ownServer.adapt(part)
    const { home, files } = part
    // Vite's plugins.
    for (const path of files.keys()) if (/^src\/vite\b/.test(path)) files.delete(path)
    // The fork tells the app's tests from the packages' by paths that start at its root.
    if (home.startsWith('apps/')) swapFile(part, 'vitest.config.ts', 'next/vitest.config.ts')
    if (home !== 'packages/next') return
    // It runs the main.ts beside it, or says that this Node is too old to.
    files.set('src/start.js', readFileSync(join(workspaceRoot, 'packages/server/src/start.js')))
  },
  // Next rewrites a tsconfig.json that lacks any of these.
  sourceFolders: [
    'src',
    'server',
    'next-env.d.ts',
    '.next/types/**/*.ts',
    '.next/dev/types/**/*.ts',
  ],
  compilerOptions: { allowJs: false, incremental: false, plugins: [{ name: 'next' }] },
  generated: ['.next', 'next-env.d.ts'],
  scripts: {
    dev: 'node src/next/start.js --dev',
    build: 'tsc && next build',
    start: 'node src/next/start.js',
  },
  readme: 'next/README.md',
}

const SAMPLE_API_PORT = 3001

export const restApi: ForkBackend = {
  packageName: '@state-lab/rest',
  adapt(part) {
    if (part.home.startsWith('apps/')) {
      const own = `rest/${part.home}/vite.config.ts`
      swapFile(part, 'vite.config.ts', hasTemplate(own) ? own : 'rest/vite.config.ts')
    }
    if (part.home === 'packages/rest') part.files.delete('src/config.test.ts')
    if (part.home === 'packages/api') {
      part.files.delete('src/http.ts')
      swapFile(part, 'src/remote-backend.ts', 'rest/remote-backend.ts')
    }
  },
  sourceFolders: ['src'],
  generated: ['dist'],
  scripts: { start: 'vite preview', api: 'node sample-api.ts' },
  tools: ['@hono/node-server', 'hono'],
  files: () =>
    new Map<string, string | Buffer>([
      ['.env.development', Buffer.from(`VITE_API_URL=http://localhost:${SAMPLE_API_PORT}\n`)],
      ['sample-api.ts', template('rest/sample-api.ts', { port: String(SAMPLE_API_PORT) })],
      ['db.json', Buffer.from(template('rest/db.json'))],
    ]),
  readme: 'rest/README.md',
}
