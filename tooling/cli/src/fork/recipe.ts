import { posix } from 'node:path'
import {
  type Answer,
  type App,
  findRecipe,
  listApps,
  readManifest,
  requireAnswer,
} from '@state-lab/catalog'
import { type Files, readFolder } from '../files.ts'
import { referencesIn } from './imports.ts'
import { readPart } from './part.ts'
import type { Parts } from './parts.ts'
import { pitfallsFor } from './pitfalls.ts'
import { patchNotes } from './readme.ts'
import { pageFiles, smallProject, VITE } from './small-project.ts'
import { template } from './template.ts'

/** The app's answer to a recipe, with the recipe's tests, as a project of its own. */
export function recipeFiles(app: App, name: string, recipe: string): Files {
  const answer = requireAnswer(app, recipe, listApps())
  const { question, answer: summary, trap, limit } = findRecipe(recipe)
  const parts = recipeParts(answer)
  return smallProject({
    name,
    description: `${question} An answer in ${app.label}`,
    builder: VITE,
    parts,
    readme: (manifest) =>
      template('recipe/README.md', {
        name,
        label: app.label,
        recipe,
        question,
        summary,
        trap,
        limit,
        store: posix.basename(answer.files[0] ?? ''),
        patches: patchNotes(manifest),
        pitfalls: pitfallsFor(app, parts),
      }),
  })
}

function recipeParts({ app, recipe, dir, wrong, extraPackages }: Answer): Parts {
  const support = readPart('packages/recipes', 'src/support')
  const files = pageFiles(readFolder(dir))
  if (wrong) files.delete(`src/${posix.basename(wrong)}`)
  files.set('src/App.test.ts', String(support.files.get(`src/${recipe}/App.test.ts`)))
  const config = app.core.includes('swr') ? 'recipe/vite.swr.config.ts' : 'minimal/vite.config.ts'
  files.set('vite.config.ts', template(config))

  const exports = {
    './style.css': 'src/style.css',
    './testing': 'src/testing/index.ts',
    [`./${recipe}`]: `src/${recipe}/index.ts`,
  }
  support.manifest.exports = exports
  // By its place in the workspace, because imports are rewritten as the files move.
  const loadApp = `export const loadApp = () => import('../../../../apps/${app.id}/src/App.tsx')`
  support.files.set('src/testing/load-app.ts', loadApp)
  support.files = reachable(Object.values(exports), support.files)

  // In the workspace these are development dependencies, which keeps them out of the task app.
  const manifest = readManifest(app.dir)
  for (const name of extraPackages) {
    manifest.dependencies = { ...manifest.dependencies, [name]: 'catalog:' }
    delete manifest.devDependencies?.[name]
  }
  return { app: { manifest, home: `apps/${app.id}`, target: 'src', files }, packages: [support] }
}

/** These files, and those that they import. */
function reachable(entries: string[], files: Files): Files {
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
