import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { listApps, readManifest, workspaceRoot, workspaceSetting } from '@state-lab/catalog'
import { expect, onTestFinished, test } from 'vitest'
import { cli, MAIN, serve, tempFolder } from '../test/support.ts'
import { listen } from './address.ts'
import { readFolder } from './files.ts'
import { PACKAGE_MANAGER } from './site/cache.ts'
import { serveSite } from './site/serve.ts'

const root = readManifest(workspaceRoot)
const commands = Object.keys(root.scripts).filter((name) => root.scripts[name].includes('/cli/'))

test.each(commands)('%s --help explains it', (name) => {
  const { status, stdout } = cli([name, '--help'])
  expect(stdout).toContain(`Usage: npx -y pnpm ${name}`)
  expect(status).toBe(0)
})

test('apps has a line for each app, and then their warnings', () => {
  const [table, notes] = cli(['apps']).stdout.split('\n\n')
  const lines = table.split('\n').slice(1)
  expect(lines.map((line) => line.split(' ')[0])).toEqual(listApps().map(({ id }) => id))
  expect(notes).toMatch(/^recoil: Archived\..*patch.*jotai/m)
  expect(notes).toMatch(/^redux: Legacy/m)
})

test.each([
  ['apps --wide', /^Unknown option --wide\. See apps --help\.\n$/],
  ['apps more', /^Unexpected argument "more"\. See apps --help\.\n$/],
  ['dev zustand --port', /^--port needs a value\. See dev --help\.\n$/],
  ['dev zustand --port 70000', /^The port must be a whole number .* not "70000"\.\n$/],
  ['dev', /^Name the app to run.*\nChoose from: .*zustand.*\n$/],
  ['test zustnd', /^Unknown app "zustnd"\. Did you mean "zustand"\?\nChoose from: .*\n$/],
  ['diff context zustand --topic task', /^Unknown topic "task"\. Did you mean "tasks"\?\n.*\n$/],
  ['diff zustand', /^Name two apps.*\nChoose from: .*\n$/],
  ['fork zustand', /^Name an app and a folder.*\n$/],
])('%s is refused, with no stack trace', (line, message) => {
  const { status, stdout, stderr } = cli(line.split(' '))
  expect(stderr).toMatch(message)
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
})

test.each(['dev zustand', 'preview zustand', 'start'])('%s names a busy port', async (line) => {
  const taken = createServer()
  onTestFinished(() => void taken.close())
  const { port } = new URL(await listen(taken, { port: 0, host: '127.0.0.1' }))
  expect(cli([...line.split(' '), '--port', port])).toMatchObject({
    status: 1,
    stderr: `Port ${port} is already in use. Choose another with --port.\n`,
  })
})

test('dev names an unreadable database in one line, and leaves the file alone', () => {
  const content = 'This is not a database. '.repeat(20)
  const file = join(tempFolder({ 'tasks.db': content }), 'tasks.db')
  const { status, stderr } = cli(['dev', 'zustand', '--port', '0'], { TASKS_DB: file })
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(file)])
  expect(status).toBe(1)
  expect(readFileSync(file, 'utf8')).toBe(content)
})

test.each([
  ['dev', '/src/main.tsx'],
  ['preview', './assets/'],
])('%s serves the app and the API on one port', async (command, script) => {
  const url = await serve([command, 'zustand'])
  expect(await (await fetch(url)).text()).toContain(script)
  expect((await (await fetch(new URL('api/tasks', url))).json()).tasks).toHaveLength(12)
})

test.each(['dev', 'preview'])('%s serves the shopping cart and the recipes', async (command) => {
  const url = await serve([command, 'zustand'])
  expect(await (await fetch(new URL('basics/', url))).text()).toContain('<title>Shop')
  expect(await (await fetch(new URL('recipes/undo/', url))).text()).toContain('<title>Undo')
  // The production server answers any unknown path with the app, for routers.
  if (command === 'dev') expect((await fetch(new URL('recipes/redo/', url))).status).toBe(404)
})

test('a recipe is a topic of diff, for the apps that have it', () => {
  const { stdout } = cli(['diff', 'zustand', 'jotai', '--topic', 'sign-out'])
  expect(stdout.match(/^\+\+\+ .*/gm)).toEqual([
    '+++ jotai/recipes/sign-out/store.ts',
    '+++ jotai/recipes/sign-out/App.tsx',
  ])
  const { status, stderr } = cli(['diff', 'zustand', 'valtio', '--topic', 'sign-out'])
  expect([status, stderr]).toEqual([1, expect.stringContaining('not written for valtio')])
})

test('dev serves a step of a migration', async () => {
  const url = await serve(['dev', 'recoil', '--to', 'jotai', '--step', '2'])
  expect(await (await fetch(new URL('src/state/bridge.ts', url))).text()).toContain('fromJotai')
  expect((await (await fetch(new URL('api/tasks', url))).json()).tasks).toHaveLength(12)
})

test('diff prints the steps of a migration, or one of them', () => {
  const titles = (...flags) =>
    cli(['diff', 'redux', 'zustand', ...flags]).stdout.match(/^Step .*/gm)
  expect(titles('--steps')).toHaveLength(4)
  expect(cli(['diff', 'redux', 'zustand', '--steps']).stdout).toMatch(
    /^Before you start[^]*^Moving the tests[^]*^redux-undo → zundo/m,
  )
  expect(titles('--step', '2')).toEqual(['Step 2 of 4: Move the filters'])
  expect(cli(['diff', 'redux', 'zustand', '--step=2']).stdout).toContain(
    '+++ step-2/src/state/zustand-store.ts',
  )
})

test.each([
  [['diff', 'mobx', 'jotai', '--steps'], /recoil to jotai[^]*diff mobx jotai$/m],
  [['diff', 'redux', 'zustand', '--step', '5'], /from 1 to 4, not "5"/],
  [['dev', 'redux', '--step', '2'], /needs --to/],
])('%j is refused, with what to do instead', (args, message) => {
  const { status, stderr } = cli(args)
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)])
})

test('the site is served as a static host would serve it', async () => {
  const dir = tempFolder({
    'index.html': 'site',
    '404.html': 'No page',
    'apps/a/index.html': 'pane',
  })
  const { url, server } = await serveSite(dir, { port: 0, host: '127.0.0.1' })
  onTestFinished(() => void server.close())
  expect(await (await fetch(`${url}?view=live`)).text()).toBe('site')
  expect(await (await fetch(`${url}apps/a/`)).text()).toBe('pane')
  const missing = await fetch(`${url}api/tasks`)
  expect([missing.status, await missing.text()]).toEqual([404, 'No page'])
})

test('a piped diff is unified and plain, and keeps to its topic', () => {
  const args = ['diff', 'context', 'zustand', '--topic', 'tasks']
  const { stdout } = cli(args, { NO_COLOR: '', FORCE_COLOR: '' })
  expect(stdout.match(/^(?:---|\+\+\+) .*/gm)).toEqual([
    '--- context/src/state/tasks.ts',
    '+++ zustand/src/state/tasks.ts',
  ])
  expect(stdout).not.toContain('\u001b')
})

test('a server-rendered app named alone is compared with its twin, page and layout included', () => {
  const { stdout } = cli(['diff', 'next-zustand'])
  expect(stdout).toBe(cli(['diff', 'zustand', 'next-zustand']).stdout)
  for (const path of ['app/(tasks)/page.tsx', 'app/layout.tsx', 'state/provider.tsx']) {
    expect(stdout).toContain(`+++ next-zustand/src/${path}`)
  }
  expect(stdout).not.toContain('/basics/')
})

test('a diff for people opens with a summary by topic', () => {
  const args = ['diff', 'zustand-naive', 'zustand', '--split', '--topic', 'components,filters']
  const patch = cli(['diff', 'zustand-naive', 'zustand', '--topic', 'components']).stdout
  const count = (pattern) => patch.match(pattern).length
  const [title, , components] = cli(args).stdout.split('\n')
  expect(title).toBe('zustand-naive → zustand')
  expect(components.trim().split(/ +/).join(' ')).toBe(
    `components ${count(/^\+\+\+ /gm)} files -${count(/^-(?!-- )/gm)} +${count(/^\+(?!\+\+ )/gm)}`,
  )
})

test('diff ends quietly when its reader has gone', async () => {
  const child = spawn(process.execPath, [MAIN, 'diff', 'context', 'zustand'])
  child.stdout.destroy()
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
})

test('fork writes where the user typed it, and ends with the next commands', () => {
  const cwd = tempFolder()
  const { stdout } = cli(['fork', 'zustand', 'work/My App'], { INIT_CWD: cwd })
  expect(stdout).toMatch(/cd ['"]work.My App['"]\n +npm install\n +npm run dev\n$/)
  expect(readManifest(join(cwd, 'work/My App')).name).toBe('my-app')
})

test('a minimal fork has the cart and its two tests, and nothing about tasks', () => {
  const cwd = tempFolder()
  cli(['fork', 'Zustand', 'cart', '--minimal'], { INIT_CWD: cwd })
  const files = [...readFolder(join(cwd, 'cart'))]
  expect(files.map(([path]) => path)).toEqual(
    expect.arrayContaining(['src/store.ts', 'src/store.test.ts', 'src/App.test.tsx']),
  )
  expect(files.filter(([, content]) => /task|\{\{\w/i.test(content))).toEqual([])
})

test('fork of an unknown app makes no folder', () => {
  const cwd = tempFolder()
  expect(cli(['fork', 'nothing', 'app'], { INIT_CWD: cwd }).status).toBe(1)
  expect(readdirSync(cwd)).toEqual([])
})

test('no app lacks a script that test and typecheck run', () => {
  const scripts = ['build', 'typecheck', 'test', 'test:browser', 'test:fork']
  for (const { id, dir, serverRendered } of listApps()) {
    const expected = serverRendered ? scripts : [...scripts, 'test:renders']
    expect(Object.keys(readManifest(dir).scripts), id).toEqual(expect.arrayContaining(expected))
  }
})

// npm cannot read `catalog:`, so the root spells its versions out. From a git URL, npm also installs
// the development dependencies of any package that has a `build` script.
test('the installed command uses the versions that the workspace tests', () => {
  const catalog = workspaceSetting('catalog')
  for (const [name, version] of Object.entries({ ...root.dependencies, ...root.devDependencies })) {
    expect(version, name).toMatch(/^\d/)
    if (name in catalog) expect(version, name).toBe(catalog[name])
  }
  expect(PACKAGE_MANAGER).toBe(root.packageManager)
})

test('a pnpm of another version runs the workspace without fetching a second one', () => {
  const cwd = tempFolder({
    'package.json': JSON.stringify({ packageManager: 'pnpm@12.999.0' }),
    'pnpm-workspace.yaml': readFileSync(join(workspaceRoot, 'pnpm-workspace.yaml'), 'utf8'),
  })
  const { status, stdout } = spawnSync('pnpm root', {
    cwd,
    shell: true,
    encoding: 'utf8',
  })
  expect(stdout.trim()).toBe(join(cwd, 'node_modules'))
  expect(status).toBe(0)
})
