import { tsxLanguage, typescriptLanguage } from '@codemirror/lang-javascript'
import { transform } from 'sucrase'
import type { Modules, Problem } from '../sandbox/messages.ts'
import { type Files, type LibraryIndex, packageOf, resolvePath } from './example.ts'

export class CompileError extends Error {
  readonly problem: Problem

  constructor(problem: Problem) {
    super(problem.message)
    this.problem = problem
  }
}

const treeOf = (path: string, source: string) =>
  (path.endsWith('x') ? tsxLanguage : typescriptLanguage).parser.parse(source)

const lineAt = (text: string, index: number) => text.slice(0, index).split('\n').length

const LOOPS = ['ForStatement', 'WhileStatement', 'DoStatement']

/** Lets the sandbox stop an endless loop, and give `import.meta` a value. No line moves. */
function instrument(path: string, source: string): string {
  const changes: { from: number; to: number; text: string }[] = []
  treeOf(path, source).iterate({
    enter({ name, node, from, to }) {
      if (name === 'ImportMeta') changes.push({ from, to, text: '__importMeta' })
      // Sucrase can start an export with a bracket, which would join it to the line before.
      if (name === 'ExportDeclaration') changes.push({ from, to: from, text: ';' })
      const body = LOOPS.includes(name) && node.getChild('Statement')
      if (!body) return
      changes.push({ from: body.from, to: body.from, text: '{__guardLoop();' })
      changes.push({ from: body.to, to: body.to, text: '}' })
    },
  })
  return changes
    .sort((a, b) => a.from - b.from)
    .reduceRight((code, { from, to, text }) => code.slice(0, from) + text + code.slice(to), source)
}

/** Sucrase blames the start of some JSX for an error within it. The editor's parser finds the place. */
function syntaxProblem(file: string, source: string, error: unknown): Problem {
  const { message, loc } = Object(error)
  const cursor = treeOf(file, source).cursor()
  while (loc && cursor.next()) {
    const line = cursor.type.isError ? lineAt(source, cursor.from) : 0
    if (line < loc.line) continue
    const near = /\S.{0,20}/.exec(source.slice(cursor.from))?.[0]
    return {
      message: near ? `Syntax error near “${near}”.` : 'The file ends too soon.',
      file,
      line,
    }
  }
  return { message: message.replace(/ \(\d+:\d+\)$/, ''), file, line: loc?.line }
}

const compiled = new Map<string, { source: string; code: string }>()

function compileFile(file: string, source: string): string {
  const known = compiled.get(file)
  if (known?.source === source) return known.code
  try {
    if (file.endsWith('.json')) JSON.parse(source)
    if (!/\.tsx?$/.test(file)) return source
    const { code } = transform(instrument(file, source), {
      transforms: ['typescript', 'imports', ...(file.endsWith('x') ? (['jsx'] as const) : [])],
      jsxRuntime: 'automatic',
      production: true,
      disableESTransforms: true,
    })
    compiled.set(file, { source, code })
    return code
  } catch (error) {
    throw new CompileError(syntaxProblem(file, source, error))
  }
}

/** Compiles these files and all that they import, and lists the libraries that they need. */
export function compile(files: Files, entries: string[], { entries: available }: LibraryIndex) {
  const { dependencies, devDependencies } = JSON.parse(files['package.json'] ?? '{}')
  const installed = { ...dependencies, ...devDependencies, 'virtual:msw': '' }
  const modules: Modules = {}
  const libraries = new Set<string>()

  const paths = new Set(entries)
  for (const file of paths) {
    const code = (modules[file] = compileFile(file, files[file] ?? ''))
    for (const { 2: name = '', index } of code.matchAll(/\brequire\((['"])(.+?)\1\)/g)) {
      const path = name.startsWith('.') && resolvePath(files, file, name)
      if (path) paths.add(path)
      else if (Object.hasOwn(available, name) && packageOf(name) in installed) libraries.add(name)
      else {
        const message = name.startsWith('.')
          ? `There is no file “${name}”.`
          : `“${name}” cannot be imported here. To add a package, download the project.`
        throw new CompileError({ message, file, line: lineAt(code, index) })
      }
    }
  }
  return { modules, libraries: Array.from(libraries) }
}
