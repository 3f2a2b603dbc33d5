import { posix } from 'node:path'
import type { Files } from '../files.ts'

/** `from '…'`, `import '…'`, `import('…')`, `vi.mock('…')`, `vi.doMock('…')` and `join(import.meta.dirname, '…')`. */
const REFERENCE =
  /(?<=\b(?:from |import |import\(|mock\(|doMock\(|import\.meta\.dirname,)\s*')[^'\s]+(?=')/g

export const isCode = (path: string) => /\.(?:tsx?|js|css)$/.test(path)

/** The modules and files that a source file names. */
export const referencesIn = (source: string): string[] => source.match(REFERENCE) ?? []

export const replaceReferences = (source: string, replace: (reference: string) => string) =>
  source.replace(REFERENCE, replace)

/** `@scope/name/entry` is in the package `@scope/name`. */
export const packageOf = (specifier: string) =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')

/** These files, and those that they import. */
export function reachable(entries: string[], files: Files): Files {
  const found: Files = new Map()
  // A Set's loop also visits what is added on the way.
  const paths = new Set(entries)
  for (const path of paths) {
    const content = files.get(path)
    if (content === undefined) continue
    found.set(path, content)
    for (const name of referencesIn(String(content))) paths.add(posix.join(path, '..', name))
  }
  return found
}
