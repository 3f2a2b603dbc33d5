import { posix } from 'node:path'
import { type Answer, type App, findRecipe, listApps, requireAnswer } from '@state-lab/catalog'
import type { Files } from '../files.ts'
import { reachable } from './imports.ts'
import { type Part, readPart } from './part.ts'
import type { Parts } from './parts.ts'
import { pitfallsFor } from './pitfalls.ts'
import { patchNotes } from './readme.ts'
import { answerPart, smallProject, VITE } from './small-project.ts'
import { template } from './template.ts'
import { trackerFiles } from './tracker.ts'

/** The app's answer to a recipe, with the recipe's tests, as a project of its own. */
export function recipeFiles(app: App, name: string, recipe: string, wrong = false): Files {
  const answer = requireAnswer(app, recipe, listApps())
  const part = answerPart(answer, wrong)
  if (recipe === 'tracker') return trackerFiles(answer, part, name)
  const { question, answer: summary, trap, limit } = findRecipe(recipe)
  const parts = recipeParts(answer, part)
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

function recipeParts(answer: Answer, part: Part): Parts {
  const { app, recipe } = answer
  const support = readPart('packages/recipes', 'src/support')
  const { files } = part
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

  return { app: part, packages: [support] }
}
