import { type Answer, findRecipe } from '@state-lab/catalog'
import { type Files } from '../files.ts'
import { reachable, referencesIn } from './imports.ts'
import { type Part, readPart } from './part.ts'
import type { Parts } from './parts.ts'
import { pitfallsFor } from './pitfalls.ts'
import { smallProject, VITE } from './small-project.ts'
import { template } from './template.ts'

const SHARED = '@state-lab/recipes/tracker/'

/** The tracker recipe as an app, whose features each hold the answer's files and the shared ones. */
export function trackerFiles(answer: Answer, part: Part, name: string): Files {
  const { app } = answer
  const parts = trackerParts(part)
  const { answer: summary, limit } = findRecipe('tracker')
  const files = smallProject({
    name,
    description: `An issue tracker built on React and ${app.label}`,
    // React Router and MSW do not run on Node 20, so the scripts get a Node of their own.
    builder: { ...VITE, tools: [...VITE.tools, 'node'] },
    parts,
    readme: () =>
      template('tracker/README.md', {
        name,
        label: app.label,
        summary,
        limit,
        store: answer.files[0]?.replace('recipes/tracker/', '') ?? '',
        comments: template(`tracker/comments/${app.id}.md`),
        pitfalls: pitfallsFor(app, parts),
      }),
  })
  // It has test/setup.ts instead.
  files.delete('src/test-setup.ts')
  return files
}

function trackerParts(app: Part): Parts {
  const setupFiles = ['src/test/setup.ts', ...app.files.keys()].filter((path) =>
    path.startsWith('src/test/'),
  )
  app.files
    .set('src/main.tsx', template('tracker/main.tsx'))
    .set('src/mocks/browser.ts', template('tracker/mock-browser.ts'))
    .set(
      'vite.config.ts',
      template('tracker/vite.config.ts', { setupFiles: setupFiles.join("', '") }),
    )

  const shared = readPart('packages/recipes', 'src')
  const own = [...shared.files].filter(([path]) => path.startsWith('src/tracker/'))
  const files: Files = new Map(
    own.map(([path, content]) => [path.replace('tracker/', ''), content]),
  )
  // In the workspace, this one loads whichever answer is under test.
  files.delete('src/App.tsx')

  const imported = [...app.files.values()]
    .flatMap((content) => referencesIn(String(content)))
    .flatMap((name) => (name.startsWith(SHARED) ? name.slice(SHARED.length) : []))
  shared.manifest.exports = Object.fromEntries(
    imported.map((path) => [`./tracker/${path}`, `src/${path}`]),
  )
  shared.files = reachable(
    ['App.test.tsx', 'style.css', ...imported].map((path) => `src/${path}`),
    files,
  )
  return { app, packages: [shared] }
}
