// A small `require`, over the project's files and the prebuilt libraries.
import { type LibraryIndex, resolvePath } from '../playground/example.ts'
import { history, location } from './browser.ts'
import { guardLoop } from './loop-guard.ts'
import type { Modules } from './messages.ts'

type Module = { exports: unknown; done?: unknown }

const sources: Modules = {}
const loaded = new Map<string, Module>()
const mocks = new Map<string, () => unknown>()
let libraries: LibraryIndex = { entries: {}, imports: {}, resettable: [] }

export function addModules(code: Modules, index = libraries) {
  Object.assign(sources, code)
  libraries = index
}

const isProject = (path: string) => path.startsWith('src/')

/** `compile` in the playground writes these two names into the code. */
const SCOPE = {
  history,
  location,
  __guardLoop: guardLoop,
  __importMeta: { env: { BASE_URL: '/', MODE: 'production', DEV: false, PROD: true } },
}

/** Only the entry file may use `await` at its top level. */
export function load(path: string, isEntry = false): Module {
  const known = loaded.get(path)
  if (known) return known
  const module: Module = { exports: {} }
  loaded.set(path, module)
  const source = sources[path] ?? ''

  if (mocks.has(path)) module.exports = mocks.get(path)?.()
  else if (path.endsWith('.json')) module.exports = JSON.parse(source)
  else if (path.endsWith('.css'))
    document.head.appendChild(document.createElement('style')).append(source)
  else {
    const scope = {
      ...SCOPE,
      module,
      exports: module.exports,
      require: (name: string) => requireFrom(path, name),
    }
    // The code starts on the first line, so that a stack has the line numbers of the editor.
    const code = `(${isEntry ? 'async ' : ''}function (${Object.keys(scope).join()}) {{${source}\n}})\n//# sourceURL=${path}`
    // oxlint-disable-next-line no-eval -- running the reader's code is this frame's job
    module.done = globalThis.eval(code).call(module.exports, ...Object.values(scope))
  }
  return module
}

export function requireFrom(from: string, name: string): unknown {
  if (!name.startsWith('.')) {
    const file = libraries.entries[name]
    if (!file) throw new Error(`There is no library “${name}”.`)
    const library = load(file).exports
    return name === 'vitest' && isProject(from)
      ? withModuleControls(Object(library), from)
      : library
  }
  if (!isProject(from)) return load(name.slice(2)).exports
  const path = resolvePath(sources, from, name) ?? ''
  return name.includes('?url') ? `/${path}` : load(path).exports
}

/** The parts of `vi` that need to know the modules. */
function withModuleControls(vitest: { vi: object }, from: string) {
  function resetModules() {
    for (const path of loaded.keys()) {
      if (isProject(path) || libraries.resettable.includes(path)) loaded.delete(path)
    }
  }
  const doMock = (name: string, make: () => unknown) =>
    mocks.set(resolvePath(sources, from, name) ?? '', make)
  return { ...vitest, vi: { ...vitest.vi, resetModules, doMock } }
}

/** The only requests that get an answer are those for the project's own files. */
export async function fetchFile(request: RequestInfo | URL) {
  const { url } = new Request(request)
  const file = sources[new URL(url).pathname.slice(1)]
  if (file === undefined)
    throw new TypeError(`The playground has no network, so it cannot fetch ${url}.`)
  return new Response(file)
}
