import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, parse } from 'node:path'
import { createInterface } from 'node:readline'
import { type App, readManifest, workspaceRoot } from '@state-lab/catalog'
import { x } from 'tinyexec'
import { checkSite, PUBLIC_HOST } from './next-site-checks.ts'
import { BASE_PATH, growIntoSite } from './next-site.ts'

type Run = (tool: string, ...args: string[]) => Promise<void>

/** Gives a linked fork of a Next.js app what a real site adds, and tries it in a browser. */
export async function checkNextSite(dir: string, run: Run, app: App) {
  const hasStore = app.twin !== undefined
  growIntoSite(dir, app)
  await build(dir, run, BASE_PATH)
  const [, ...args] = readManifest(dir).scripts?.start?.split(' ') ?? []
  await using server = await start(dir, [...args, '--allow-host', PUBLIC_HOST])
  await checkSite(dir, server.url, hasStore)
}

/** Runs the carts' shared browser tests on a linked minimal fork, whose prices they can change. */
export async function checkNextCart(dir: string, run: Run, app: App) {
  const productsFile = join(dir, 'src/shop/products.json')
  const reader = join(dir, 'src/shop/server.ts')
  const fromFile = `return JSON.parse(readFileSync('src/shop/products.json', 'utf8'))`
  const source = readFileSync(reader, 'utf8').replace('return products', fromFile)
  writeFileSync(reader, `import { readFileSync } from 'node:fs'\n${source}`)
  await build(dir, run)

  const next = 'node_modules/next/dist/bin/next'
  await using server = await start(dir, [next, 'start', '--hostname', '127.0.0.1'])
  const cart = { url: server.url, productsFile, inCookie: app.twin === undefined }
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli')
  const config = join(workspaceRoot, 'tooling/conformance/next-cart.config.ts')
  await x(process.execPath, [playwright, 'test', '-c', config, '--output', join(dir, 'results')], {
    throwOnError: true,
    nodeOptions: {
      stdio: 'inherit',
      env: { NEXT_CART: JSON.stringify(cart), PW_DISABLE_TS_ESM: '1' },
    },
  })
}

async function build(dir: string, run: Run, basePath = '') {
  // Turbopack follows no link out of its root, and these packages are links into the workspace.
  // The types have been checked.
  const settings = {
    basePath,
    turbopack: { root: parse(dir).root },
    typescript: { ignoreBuildErrors: true },
  }
  renameSync(join(dir, 'next.config.ts'), join(dir, 'own.config.ts'))
  writeFileSync(
    join(dir, 'next.config.ts'),
    `import config from './own.config.ts'\nexport default { ...config, ...${JSON.stringify(settings)} }`,
  )
  const tsconfig = () => readFileSync(join(dir, 'tsconfig.json'), 'utf8')
  const written = tsconfig()
  await run('next', 'build')
  assert.equal(tsconfig(), written, 'Next rewrote the fork’s tsconfig.json.')
}

async function start(dir: string, args: string[]) {
  // The site has its database in .env.
  const { TASKS_API: _, TASKS_DB: __, INIT_CWD: ___, ...env } = process.env
  const server = spawn(process.execPath, [...args, '--port', '0'], {
    cwd: dir,
    env: { ...env, TASKS_SEED: '3' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(server, 'exit')
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\/\/[\w.]+:\d+/.exec(line)?.[0]
    if (!url) continue
    server.stdout.resume()
    return {
      url,
      [Symbol.asyncDispose]: async () => {
        server.kill()
        await exited
      },
    }
  }
  throw new Error('The fork’s server ended without printing its address.')
}
