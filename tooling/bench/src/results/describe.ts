// The words for results that are not plain numbers, shared by the site and the terminal.
import type { CompilerResult, Tearing } from '@state-lab/measure'
import { formatKb } from './format.ts'
import type { AppResult } from './types.ts'

/** From best to worst. */
export const TEARING = ['no tearing', 'for a moment', 'stays out of date', 'stays torn'] as const

export function tearingOf({ tornCommits, settled, staysTorn }: Tearing): (typeof TEARING)[number] {
  if (!settled) return staysTorn ? 'stays torn' : 'stays out of date'
  return tornCommits > 0 ? 'for a moment' : 'no tearing'
}

export const TEARING_CHECKS = {
  transitionMount: 'Transition, on mount',
  transitionUpdate: 'Transition, on update',
  deferredMount: 'Deferred, on mount',
  deferredUpdate: 'Deferred, on update',
}

export const compiledShare = ({ compiled: { app, appTotal } }: CompilerResult) => `${app} of ${appTotal}`

export function suiteOutcome({ suite: { passed, failed, notRun } }: CompilerResult) {
  if (failed.length === 0) return `passes all ${passed}`
  return `fails ${notRun > 0 ? 'at least ' : ''}${failed.length} of ${passed + failed.length + notRun}`
}

/** The libraries that an app uses besides its main one, with what each adds. */
export function secondLibraries({ libraries, size }: AppResult): string[] {
  const core = size?.core?.imports
  if (!core) return []
  return libraries
    .filter(({ name }) => !core.some((path) => path === name || path.startsWith(`${name}/`)))
    .flatMap(({ name }) => {
      const bytes = size.packages[name]
      return bytes ? `${name} ${formatKb(bytes)}` : []
    })
}
