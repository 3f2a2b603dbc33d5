// A fork that can run with nothing installed: it gets links to just the packages that it declares.
import assert from 'node:assert/strict'
import * as fs from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { type App, readManifest, workspaceRoot } from '@state-lab/catalog'
import { x } from 'tinyexec'
import { writeProject } from '../src/fork/destination.ts'
import { type ForkKind, generateFork } from '../src/fork/generate.ts'
import { findParts } from '../src/fork/parts.ts'
import { ownNode } from './own-node.ts'

export async function linkedFork(app: App, kind: ForkKind, dir: string) {
  const files = await generateFork(app, 'my-app', kind)
  writeProject(dir, files)
  const { dependencies, devDependencies } = readManifest(dir)
  const declared = Object.keys({ ...dependencies, ...devDependencies })
  const stores = [
    // First, so that Vitest is the copy whose types jest-dom extends.
    'packages/recipes',
    `apps/${app.id}`,
    ...findParts(app).packages.map(({ home }) => home),
    'packages/rest',
    'tooling/cli',
    '.',
  ].map((home) => join(workspaceRoot, home, 'node_modules'))

  for (const name of declared) {
    const installed = stores.map((store) => join(store, name)).find(fs.existsSync)
    assert.ok(installed, `${name} is not installed in the workspace.`)
    const path = join(dir, 'node_modules', name)
    fs.mkdirSync(dirname(path), { recursive: true })
    fs.symlinkSync(fs.realpathSync(installed), path, 'junction')
  }

  // A fork that brings no Node runs on the machine's.
  const bin = join(dir, 'node_modules/.bin')
  fs.mkdirSync(bin)
  if (!declared.includes('node')) fs.symlinkSync(ownNode, join(bin, 'node'))
  const PATH = [bin, ...stores.map((store) => join(store, '.bin')), process.env.PATH].join(
    delimiter,
  )

  /** Runs a tool in the fork, and fails unless it succeeds. */
  async function run(tool: string, ...args: string[]) {
    const nodeOptions = { cwd: dir, env: { PATH } }
    const { exitCode, stdout, stderr } = await x(tool, args, { nodeOptions })
    const command = [tool, ...args].join(' ')
    assert.equal(exitCode, 0, `${command} failed in the fork of ${app.id}:\n${stdout}${stderr}`)
  }

  return { files, declared, run }
}
