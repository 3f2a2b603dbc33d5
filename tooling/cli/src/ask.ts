import { cancel, isCancel, select, text } from '@clack/prompts'
import { type App, listApps, UserError } from '@state-lab/catalog'
import { checkDestination, destination } from './fork/destination.ts'
import type { ForkKind } from './fork/generate.ts'

export async function forApp(message: string): Promise<App> {
  const options = listApps().map((app) => ({ value: app, label: app.label, hint: app.description }))
  const app = await select({ message, options, maxItems: 14 })
  return isCancel(app) ? giveUp() : app
}

export async function forKind(app: App): Promise<ForkKind> {
  const { startersOf } = await import('./fork/starters.ts')
  const kind = await select<ForkKind>({
    message: 'What should the project hold?',
    options: [
      ...startersOf(app).map(({ kind: value, title, holds, files }) => ({
        value,
        label: title,
        hint: `${files} files, with ${holds}`,
      })),
      {
        value: 'rest',
        label: 'The task app on your REST API',
        hint: 'with no server of its own',
        disabled: app.serverRendered,
      },
    ],
  })
  return isCancel(kind) ? giveUp() : kind
}

export async function forFolder(app: App, cwd: string): Promise<string> {
  const suggestion = `${app.id}-app`
  const folder = await text({
    message: 'Which folder should it go in?',
    placeholder: suggestion,
    validate: (typed) => problemWith(destination(typed?.trim() || suggestion, cwd)),
  })
  return isCancel(folder) ? giveUp() : folder.trim() || suggestion
}

function problemWith(dir: string): string | undefined {
  try {
    checkDestination(dir)
    return undefined
  } catch (error) {
    if (error instanceof UserError) return error.message
    throw error
  }
}

function giveUp(): never {
  cancel('Nothing was done.')
  process.exit(1)
}
