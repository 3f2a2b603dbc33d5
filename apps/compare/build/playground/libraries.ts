import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { listClientApps, workspaceRoot } from '@state-lab/catalog'
import { rolldown } from 'rolldown'
import { type Example, type LibraryIndex, packageOf } from '../../src/playground/example.ts'
import { siteDir } from '../paths.ts'
import { importsIn } from './examples.ts'

const adapter = (name: string) => join(siteDir, 'src/sandbox/adapters', name)

/** What needs Node, a service worker or an address bar is replaced. */
const ADAPTERS: Record<string, string> = {
  vitest: adapter('vitest.ts'),
  'msw/node': adapter('msw.ts'),
  'virtual:msw': adapter('msw.ts'),
  'react-router': adapter('react-router.ts'),
}

/** Devtools are off in the playground, as in a production build. */
const DEVTOOLS = /devtools|\/inspect$|\/logger$/
const NO_DEVTOOLS = 'export const ReactQueryDevtools = () => null'

/** Bundles all that the examples import as CommonJS, which unlike a native module can be reset. */
export async function buildLibraries(examples: Example[]) {
  const imported = examples
    .flatMap(({ files }) => Object.entries(files))
    .flatMap(([path, code]) => (path.startsWith('src/') ? importsIn(code) : []))
    .filter((name) => !name.startsWith('.'))
  const names = [...new Set([...imported, 'react/jsx-runtime'])].sort()
  const homes = [join(workspaceRoot, 'packages/recipes'), ...listClientApps().map(({ dir }) => dir)]
  const packages = new Set(names.map(packageOf))

  await using bundle = await rolldown({
    input: Object.fromEntries(names.map((name, index) => [`library-${index}`, name])),
    platform: 'browser',
    logLevel: 'silent',
    // `act` exists only in React's development build, which also explains its errors.
    transform: {
      define: {
        'process.env.NODE_ENV': '"development"',
        'import.meta.env': '{"MODE":"development"}',
      },
    },
    plugins: [
      {
        name: 'one-copy-of-each',
        resolveId(name, importer) {
          if (DEVTOOLS.test(name) && !importer) return `\0${name}`
          if (ADAPTERS[name] && ADAPTERS[name] !== importer) return ADAPTERS[name]
          const home =
            packages.has(packageOf(name)) &&
            homes.find((dir) => existsSync(join(dir, 'node_modules', packageOf(name))))
          return home ? this.resolve(name, join(home, 'package.json')) : undefined
        },
        load: (id) => (id.startsWith('\0') && DEVTOOLS.test(id) ? NO_DEVTOOLS : undefined),
      },
    ],
  })
  const fileName = '[name]-[hash].js'
  const { output } = await bundle.generate({
    format: 'cjs',
    minify: { mangle: { keepNames: true } },
    entryFileNames: fileName,
    chunkFileNames: fileName,
  })

  const chunks = output.filter((file) => file.type === 'chunk')
  const index: LibraryIndex = { entries: {}, imports: {}, resettable: [] }
  for (const { fileName: file, name, isEntry, imports, dynamicImports, moduleIds } of chunks) {
    // Some libraries also try for a module of Node's.
    index.imports[file] = [...imports, ...dynamicImports].filter((path) => path.endsWith('.js'))
    const entry = isEntry && names[Number(name.replace('library-', ''))]
    if (entry) index.entries[entry] = file
    // As in the projects' Vitest config, so that SWR's cache starts afresh with the modules.
    if (moduleIds.some((id) => /node_modules.swr\b/.test(id))) index.resettable.push(file)
  }
  return { index, chunks }
}
