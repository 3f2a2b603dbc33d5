import { isAbsolute, relative } from 'node:path'
import { type App, findRecipe, listApps, requireAnswer, UserError } from '@state-lab/catalog'
import { questions, requireApp } from '../arguments.ts'
import type { Command, Input } from '../command.ts'
import { checkDestination, destination, writeProject } from '../fork/destination.ts'
import type { ForkKind } from '../fork/generate.ts'
import { packageName } from '../fork/package-name.ts'
import { paint } from '../terminal.ts'

export const fork: Command = {
  name: 'fork',
  summary: 'Copy an app out as a standalone project',
  args: ['<id>', '<dir>'],
  flags: {
    minimal: { help: 'Only the shopping cart example: about 25 files, and no database' },
    recipe: {
      value: '<name>',
      help: 'That recipe as a small project. Start with tracker, an issue tracker',
    },
    backend: { value: '<kind>', help: 'server (default), or rest for a REST API of your own' },
  },
  details:
    'The folder must be new, or empty but for .git. In a terminal, whatever is left out is asked for.',
  async run({ args: [id, typedDir], flags, program, cwd }) {
    const problem = `Name an app and a folder, as in: ${program} fork zustand my-app`
    const named = kindNamedBy(flags)
    const ask = await questions()
    const app =
      !id && ask
        ? await ask.forApp('Which app do you want to start from?')
        : requireApp(id, problem)
    if (named) checkKind(app, named, program)
    // A complete command asks nothing, so that a script can run it in a terminal.
    const kind = named ?? (!typedDir && ask ? await ask.forKind(app) : 'full')
    const folder = typedDir || (ask && (await ask.forFolder(app, cwd)))
    if (!folder) throw new UserError(problem)

    const dir = destination(folder, cwd)
    checkDestination(dir)
    // Loaded late, so that the other commands start quickly.
    const { generateFork } = await import('../fork/generate.ts')
    writeProject(dir, await generateFork(app, packageName(dir), kind))

    const path = isAbsolute(folder) || folder.startsWith('~') ? dir : relative(cwd, dir)
    const steps = [...(path ? [`cd ${shellWord(path)}`] : []), 'npm install', 'npm run dev']
    if (app.note) console.log(`${paint('yellow', app.note)}\n`)
    console.log(
      `Forked ${app.label} into ${dir}\nIts README explains the rest. Next, with npm or pnpm:\n`,
    )
    for (const step of steps) console.log(`  ${paint('cyan', step)}`)
    if (kind === 'rest') {
      console.log(
        `\nIt needs an API. Set VITE_API_URL in .env.development to yours, or start a sample one in a second terminal:\n\n  ${paint('cyan', 'npm run api')}`,
      )
    }
  },
}

function kindNamedBy(flags: Input['flags']): ForkKind | undefined {
  const [backend, recipe] = [flags.get('backend'), flags.get('recipe')]
  if (recipe !== undefined && backend !== undefined) {
    throw new UserError('A recipe has no backend. Give --recipe or --backend, not both.')
  }
  if (recipe !== undefined && flags.has('minimal')) {
    throw new UserError('--minimal forks the shopping cart. Give --recipe or --minimal, not both.')
  }
  if (recipe !== undefined) return { recipe: findRecipe(recipe).name }
  if (backend === undefined) return flags.has('minimal') ? 'minimal' : undefined
  if (flags.has('minimal')) {
    throw new UserError('A minimal fork has no backend. Give --minimal or --backend, not both.')
  }
  if (/^rest$/i.test(backend)) return 'rest'
  if (/^server$/i.test(backend)) return 'full'
  throw new UserError(`--backend takes server or rest, not "${backend}".`)
}

function checkKind(app: App, kind: ForkKind, program: string) {
  if (typeof kind === 'object') requireAnswer(app, kind.recipe, listApps())
  // A Next.js app's pages are rendered from its own server's tasks.
  if (kind !== 'rest' || !app.serverRendered) return
  throw new UserError(
    `${app.id} is rendered on the server, from tasks of its own. Leave out --backend rest, or fork a client-rendered app: ${program} fork ${app.twin ?? 'use-reducer'} my-app --backend rest`,
  )
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path
  if (process.platform === 'win32') return /^[\w.:/\\-]+$/.test(word) ? word : `"${word}"`
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`
}
