import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { App } from './apps.ts'
import { unknownChoice, UserError } from './errors.ts'
import { foldersWith, isTestFile, listFiles } from './files.ts'
import { codeLines } from './lines.ts'
import { workspaceRoot } from './workspace.ts'

/** One question, which apps may answer in `recipes/<name>`. Its recipe.json holds all but the name. */
export interface Recipe {
  name: string
  order: number
  question: string
  /** What the answers have in common. */
  answer: string
  /** What goes wrong with the usual answer. */
  trap: string
  /** What the answers leave out. */
  limit: string
  /** Which import is the mock API, and what a real app puts in its place. */
  mock: string
  /** The answers on the site's Choose page that it bears on. */
  needs: string[]
  /** The tests that the usual answer fails. */
  caughtBy: string[]
}

/** One app's version of a recipe. Paths are from the app's folder. */
export interface Answer {
  recipe: string
  app: App
  dir: string
  /** Its code in reading order, the store first. */
  files: string[]
  /** The usual wrong answer, which takes the place of the store. */
  wrong: string | undefined
  /** The lines of code in every file but the markup. */
  lines: number
  /** What it imports beyond React and the app's library. */
  extraPackages: string[]
}

export function listRecipes(root = workspaceRoot): Recipe[] {
  const parent = join(root, 'packages/recipes/src')
  return foldersWith('recipe.json', parent)
    .map((name): Recipe => {
      return { name, ...JSON.parse(readFileSync(join(parent, name, 'recipe.json'), 'utf8')) }
    })
    .sort((a, b) => a.order - b.order)
}

export function findRecipe(name: string): Recipe {
  const recipes = listRecipes()
  const recipe = recipes.find((candidate) => candidate.name === name.trim().toLowerCase())
  if (recipe) return recipe
  const names = recipes.map((candidate) => candidate.name)
  throw unknownChoice('recipe', name, names)
}

const IMPORTED_PACKAGE = /(?<=from ')(?:@[\w-]+\/)?\w[\w.-]*/g
const NOT_EXTRA = /^(?:react|react-dom|@state-lab\/.*|.*devtools)$/

const isWrong = (path: string) => /\/wrong\.tsx?$/.test(path)
const isMarkup = (path: string) => /\/(?:App|main|\w+Page|\w+List)\.tsx$/.test(path)
const isForTests = (path: string) => isTestFile(path) || path.includes('/test/')

/** The code of the app's answer in reading order. Empty if it has none. */
export function recipeFiles({ dir }: Pick<App, 'dir'>, name: string): string[] {
  const place = (path: string) =>
    /\/(?:store|queries)\.tsx?$/.test(path) ? 0 : isMarkup(path) ? 2 : 1
  return listFiles(dir, `recipes/${name}`)
    .filter((path) => /\.tsx?$/.test(path) && !isForTests(path) && !isWrong(path))
    .sort((a, b) => place(a) - place(b))
}

function readAnswer(app: App, recipe: string): Answer | [] {
  const files = recipeFiles(app, recipe)
  if (files.length === 0) return []
  const read = (path: string) => readFileSync(join(app.dir, path), 'utf8')
  const source = files.map(read).join('\n')
  return {
    recipe,
    app,
    dir: join(app.dir, 'recipes', recipe),
    files,
    wrong: listFiles(app.dir, `recipes/${recipe}`).find(isWrong),
    lines: files.reduce((sum, path) => sum + (isMarkup(path) ? 0 : codeLines(read(path))), 0),
    extraPackages: Array.from(new Set(source.match(IMPORTED_PACKAGE))).filter(
      (name) => !NOT_EXTRA.test(name) && !app.core.includes(name),
    ),
  }
}

export const answersOf = (app: App): Answer[] =>
  listRecipes().flatMap(({ name }) => readAnswer(app, name))

export const answersTo = (recipe: string, apps: App[]): Answer[] =>
  apps.flatMap((app) => readAnswer(app, recipe))

/** The app's answer, or an error that names the apps which have one. */
export function requireAnswer(app: App, recipe: string, apps: App[]): Answer {
  const answers = answersTo(recipe, apps)
  const answer = answers.find((candidate) => candidate.app.id === app.id)
  if (answer) return answer
  const ids = answers.map((other) => other.app.id).join(', ')
  throw new UserError(`The recipe "${recipe}" is not written for ${app.id}.\nIt is for: ${ids}`)
}
