/** Text by path. */
export type Files = Record<string, string>

/** A cart or a recipe, as the project that `fork` writes. */
export type Example = {
  name: string
  app: string
  /** `basics`, or a recipe's name. */
  topic: string
  files: Files
  /** The files that differ from one library to the next, the store first. */
  own: string[]
}

/** The prebuilt libraries' files. */
export type LibraryIndex = {
  /** The file for each name that can be imported. */
  entries: Record<string, string>
  imports: Record<string, string[]>
  /** Those that `vi.resetModules` loads again. */
  resettable: string[]
}

export const exampleName = (app: string, topic: string, wrong = false) =>
  `${app}-${topic === 'basics' ? 'cart' : topic}${wrong ? '-wrong' : ''}`

export const packageOf = (name: string) => /^(?:@[^/]+\/)?[^/]*/.exec(name)?.[0] ?? name

const isTest = (path: string) => /\.test\.|\/test(?:ing\/|\/|-setup)/.test(path)

/** Tests judge the code, so they cannot be edited. */
export const isEditable = (path: string) => path.startsWith('src/') && !isTest(path)

/** The file that a relative import names, if there is one. */
export function resolvePath(files: Files, from: string, name: string) {
  const path = new URL(name, `file:///${from}`).pathname.slice(1)
  return ['', '.ts', '.tsx', '/index.ts'].map((end) => path + end).find((file) => file in files)
}
