import { cancel, isCancel, select, text } from '@clack/prompts'
import { type App, listApps, UserError } from '@state-lab/catalog'
import { checkDestination, destination } from './destination.ts'

export async function forApp(): Promise<App> {
  const options = listApps().map((app) => ({ value: app, label: app.label, hint: app.description }))
  const app = await select({ message: 'Which app do you want to start from?', options })
  return isCancel(app) ? giveUp() : app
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
  cancel('Nothing was created.')
  process.exit(1)
}
