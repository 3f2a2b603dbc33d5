// Builds each app's pane and highlighted sources, skipping the apps that have not changed.
// A server-rendered app has no pane, so it is never built.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type App, listApps } from '@state-lab/catalog'
import { buildProbed } from '@state-lab/measure'
import { buildRecipes } from '@state-lab/recipes/build'
import { buildCart } from './cart.ts'
import { fingerprint } from './fingerprint.ts'
import { writeMigrations } from './migrations.ts'
import { bundlePaneScript } from './pane-script.ts'
import { preparedDir, stampsDir } from './paths.ts'
import { writePlayground } from './playground/write.ts'
import { readSources } from './sources.ts'

const apps = listApps()
const panesDir = join(preparedDir, 'apps')
const paneScript = await bundlePaneScript()

async function buildPane(app: App, outDir: string) {
  await buildProbed(app, outDir, { headScripts: [paneScript] })
  await buildCart(app, join(outDir, 'basics'))
  await buildRecipes(app, join(outDir, 'recipes'))
}

async function prepare(app: App): Promise<string> {
  const outDir = join(panesDir, app.id)
  const stampFile = join(stampsDir, app.id)
  const stamp = fingerprint(app, paneScript)
  if (existsSync(outDir) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) {
    return 'unchanged'
  }

  const began = performance.now()
  rmSync(stampFile, { force: true })
  const [sources] = await Promise.all([
    readSources(app),
    app.serverRendered || buildPane(app, outDir),
  ])
  mkdirSync(outDir, { recursive: true })
  writeFileSync(join(outDir, 'sources.json'), JSON.stringify(sources))
  writeFileSync(stampFile, stamp)
  return `${app.serverRendered ? 'read' : 'built'} in ${((performance.now() - began) / 1000).toFixed(1)} s`
}

for (const dir of [panesDir, stampsDir]) mkdirSync(dir, { recursive: true })
for (const id of readdirSync(panesDir)) {
  if (!apps.some((app) => app.id === id)) rmSync(join(panesDir, id), { recursive: true })
}

for (const [index, app] of apps.entries()) {
  const outcome = await prepare(app).catch((cause: unknown) => {
    throw new Error(`apps/${app.id} does not build.`, { cause })
  })
  console.log(`[${index + 1}/${apps.length}] ${app.id}: ${outcome}`)
}

await Promise.all([writeMigrations(join(preparedDir, 'migrations')), writePlayground(preparedDir)])
