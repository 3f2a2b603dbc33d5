import { type App, recipeFiles } from '@state-lab/catalog'
import { type ForkKind, forkFiles } from './generate.ts'

type Starter = { kind: ForkKind; title: string; flags: string; holds: string; files: number }

/** What an app can be forked as, in the order that we recommend. */
export function startersOf(app: App): Starter[] {
  const tracker = {
    kind: { recipe: 'tracker' },
    title: 'An issue tracker',
    flags: '--recipe tracker',
    holds: 'two related entities, a router and a mock API',
  }
  const starters: Omit<Starter, 'files'>[] = [
    ...(recipeFiles(app, 'tracker').length > 0 ? [tracker] : []),
    { kind: 'minimal', title: 'A shopping cart', flags: '--minimal', holds: 'one small store' },
    { kind: 'full', title: 'The task app', flags: '', holds: 'its own server and database' },
  ]
  return starters.map((starter) => ({
    ...starter,
    files: forkFiles(app, 'app', starter.kind).size,
  }))
}
