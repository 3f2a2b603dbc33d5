import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Results } from '@state-lab/bench/results'
import { PUBLISHED, readServerResults, serverChanges } from '@state-lab/bench/server-rendering'
import { changesSince } from '@state-lab/bench/source'
import {
  answersTo,
  differenceRows,
  listRecipes,
  type App,
  isTestFile,
  listApps,
  listFiles,
  stateLines,
  TOPICS,
} from '@state-lab/catalog'
import { startersOf } from '@state-lab/cli/starters'
import { componentNames } from '@state-lab/measure'
import type { Plugin } from 'vite'
import type { AppInfo, RecipeInfo } from '../src/data/types.ts'
import { describeChoices } from './choices.ts'
import { changedApps, figuresOf, isPreliminary } from './facts.ts'
import { firstExample } from './first-example.ts'
import { readRepositoryUrl } from './html.ts'
import { describeMigrations } from './migrations.ts'
import { listPages } from './pages.ts'
import { describePairs } from './pairs.ts'
import { readResults } from './results.ts'

const componentsOf = ({ dir }: App) =>
  listFiles(dir, 'src')
    .filter((path) => /\.tsx?$/.test(path) && !isTestFile(path))
    .flatMap((path) => componentNames(path, readFileSync(join(dir, path), 'utf8')))

function describeApps(results: Results | null): AppInfo[] {
  const stale = changedApps(results)
  return listApps().map((app) => ({
    id: app.id,
    label: app.label,
    paradigm: app.paradigm,
    description: app.description,
    note: app.note ?? null,
    differences: differenceRows(app.differences),
    libraries: app.libraries,
    starters: startersOf(app),
    serverRendered: app.serverRendered,
    twin: app.twin ?? null,
    stateLines: stateLines(app),
    figures: figuresOf(app, results),
    changed: stale.includes(app.id),
    components: app.serverRendered ? [] : componentsOf(app),
  }))
}

function describeRecipes(): RecipeInfo[] {
  const apps = listApps()
  return listRecipes().map((recipe) => ({
    ...recipe,
    answers: answersTo(recipe.name, apps).map(({ app, lines, extraPackages, wrong }) => ({
      id: app.id,
      lines,
      extraPackages,
      wrong: wrong ?? null,
    })),
  }))
}

const MODULES: Record<string, () => object | Promise<object>> = {
  'virtual:catalog'() {
    const results = readResults()
    return {
      apps: describeApps(results),
      topics: TOPICS,
      pages: listPages(),
      preliminary: isPreliminary(results),
      repositoryUrl: readRepositoryUrl(process.env.REPOSITORY_URL),
    }
  },
  'virtual:results'() {
    const results = readResults()
    return { results, changes: results && changesSince(results) }
  },
  'virtual:first-example': async () => ({ lines: await firstExample() }),
  'virtual:recipes': () => ({ recipes: describeRecipes() }),
  'virtual:migrations': () => ({ migrations: describeMigrations(readResults()) }),
  'virtual:pairs': () => ({ pairs: describePairs(readResults()) }),
  'virtual:choices': () => describeChoices(readResults()),
  'virtual:server-results'() {
    const results = readServerResults(PUBLISHED)
    return { results, changes: serverChanges(results) }
  },
}

// Browsers parse a large value faster as JSON than as JavaScript.
const literal = (value: unknown) => JSON.stringify(JSON.stringify(value))

/** Hands what the repository holds to the site, as the modules that src/data/virtual.d.ts types. */
export const siteData = (): Plugin => ({
  name: 'site-data',
  resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : undefined),
  async load(id) {
    const exports = id.startsWith('\0') ? await MODULES[id.slice(1)]?.() : undefined
    if (!exports) return undefined
    return Object.entries(exports)
      .map(([name, value]) => `export const ${name} = JSON.parse(${literal(value)})`)
      .join('\n')
  },
})
