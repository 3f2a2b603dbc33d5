import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { findApp, listApps, workspaceRoot } from '@state-lab/catalog'
import { expect, test } from 'vitest'
import { ownNode } from '../../test/own-node.ts'
import { cli, tempFolder } from '../../test/support.ts'
import { restApi } from './backends.ts'
import { checkDestination, destination, writeProject } from './destination.ts'
import { generateFork } from './generate.ts'
import { packageName } from './package-name.ts'
import { readPart } from './part.ts'

const PROJECT = new Map([['src/a.ts', 'a']])
// The second path runs through the first, which is a file.
const FAILS_MIDWAY = new Map([...PROJECT, ['src/a.ts/b.ts', 'b']])

test.each([
  ['My App!', 'my-app'],
  ['Café_2.0', 'cafe_2.0'],
  ['.hidden', 'hidden'],
  ['_x (copy)', 'x-copy'],
  ['任务', 'task-app'],
  ['node_modules', 'node_modules-app'],
  ['http', 'http-app'],
  ['x'.repeat(250), 'x'.repeat(214)],
])('the folder %s gives a valid package name', (folder, name) => {
  expect(packageName(join('/somewhere', folder))).toBe(name)
})

test('a leading ~ is the home folder', () => {
  expect(destination('~/app', '/elsewhere')).toBe(join(homedir(), 'app'))
})

test.each([
  ['.', 'is not empty'],
  ['notes.txt', 'is a file'],
  ['notes.txt/app', 'Cannot write to'],
])('%s is refused, and nothing is changed', (path, message) => {
  const dir = tempFolder({ 'notes.txt': 'mine' })
  expect(() => writeProject(join(dir, path), PROJECT)).toThrow(message)
  expect(readdirSync(dir)).toEqual(['notes.txt'])
  expect(readFileSync(join(dir, 'notes.txt'), 'utf8')).toBe('mine')
})

test('a folder that holds only .git is taken, and a failure leaves that alone', () => {
  const dir = tempFolder({ '.git/HEAD': 'mine' })
  expect(() => writeProject(dir, FAILS_MIDWAY)).toThrow('Nothing was changed')
  writeProject(dir, PROJECT)
  expect(readdirSync(dir)).toEqual(['.git', 'src'])
})

test('a folder that would join the workspace is refused', () => {
  expect(() => checkDestination(join(workspaceRoot, 'apps/mine'))).toThrow('join this workspace')
})

test.each(['.', 'new/deep/app'])('a failure midway leaves nothing behind in %s', (path) => {
  const dir = tempFolder()
  expect(() => writeProject(join(dir, path), FAILS_MIDWAY)).toThrow('Nothing was changed')
  expect(readdirSync(dir)).toEqual([])
})

// On Windows, a process cannot send a hang-up.
const SIGNALS = process.platform === 'win32' ? ['SIGKILL'] : ['SIGHUP', 'SIGKILL']

test.each(SIGNALS)('after a %s midway, a fork is whole or can be made again', (signal) => {
  const dir = tempFolder()
  const script = `
    import { writeProject } from '${new URL('destination.ts', import.meta.url).href}'
    function* files() {
      yield ['a.ts', 'a']
      process.kill(process.pid, '${signal}')
      yield ['b.ts', 'b']
    }
    writeProject(process.argv[1], files())`
  spawnSync(process.execPath, ['--input-type=module', '-e', script, dir])
  if (signal === 'SIGKILL') writeProject(dir, PROJECT)
  expect(readdirSync(dir)).toEqual(signal === 'SIGKILL' ? ['src'] : ['a.ts', 'b.ts'])
})

test(
  'the installed tool forks on the machine’s own Node with no warning',
  { timeout: 60_000 },
  () => {
    const args = [join(workspaceRoot, 'tooling/cli/bin.js'), 'fork', 'zustand', 'app', '--minimal']
    const { status, stderr } = spawnSync(ownNode, args, { cwd: tempFolder(), encoding: 'utf8' })
    expect([status, stderr]).toEqual([0, ''])
  },
)

test.each(['minimal', { recipe: 'search' }])(
  'the small fork %j has the library’s set-up and pitfalls, and brings no Node',
  async (kind) => {
    const files = await generateFork(findApp('tanstack-query'), 'my-app', kind)
    expect(files.get('src/main.tsx')).toContain("import './setup.ts'")
    expect(files.get('src/setup.ts')).toContain('notifyManager.setScheduler(queueMicrotask)')
    expect(files.get('README.md')).toMatch(/## Pitfalls\n\n- /)
    expect(files.get('README.md').split('## Pitfalls')[1]).not.toMatch(/\btasks?\b|\]\(\.\.\//)
    expect(JSON.parse(files.get('package.json')).devDependencies).not.toHaveProperty('node')
  },
)

test('a fork has its own README, the packages’ tests, and no patch that it does not need', async () => {
  const files = await generateFork(findApp('zustand'), 'my-app')
  const paths = [...files.keys()]
  expect(paths).toEqual(
    expect.arrayContaining(['.gitignore', '.gitattributes', 'server/routes.test.ts']),
  )
  expect(paths.filter((path) => /patches|features|\/package\.json/.test(path))).toEqual([])

  const readme = files.get('README.md')
  expect(readme).toContain('behind authentication')
  expect(readme).not.toMatch(/\{\{|\]\(\.\.\//)
  // A proxy is the reader's to add.
  const named = readme.match(/(?<=[`(])(?:src|server)\/(?!proxy)[\w/-]+\.tsx?/g)
  expect(paths).toEqual(expect.arrayContaining(named))
})

test('a REST fork has no server, and its README names only files that it has', async () => {
  const files = await generateFork(findApp('zustand'), 'my-app', 'rest')
  const paths = [...files.keys()]
  expect(paths.filter((path) => /^server\/|http\.ts$/.test(path))).toEqual([])
  expect([...files.values()].join()).not.toMatch(/@state-lab|taskServer|WebSocket/)

  const readme = files.get('README.md')
  expect(readme).not.toContain('{{')
  expect(paths).toEqual(
    expect.arrayContaining(readme.match(/(?<=`)(?:src|server)\/[\w/-]+\.tsx?/g)),
  )
})

test('a REST fork’s vite.config.ts is the app’s own, without the server', () => {
  const code = ({ files }) => String(files.get('vite.config.ts')).replace(/^ *\/\/.*\n/gm, '')
  for (const { id } of listApps().filter((app) => !app.serverRendered)) {
    const app = readPart(`apps/${id}`, 'src')
    const expected = code(app).replace(/^import \{ taskServer .*\n|, taskServer\(\)/gm, '')
    restApi.adapt(app)
    expect(code(app), `Write template/rest/apps/${id}/vite.config.ts.`).toBe(expected)
  }
})

test.each([
  [['--backend', 'graphql'], '--backend takes server or rest, not "graphql".'],
  [['--backend'], '--backend needs a value'],
  [['--backend', 'rest', '--minimal'], 'Give --minimal or --backend, not both.'],
])('fork %j is refused, and makes no folder', (flags, message) => {
  const cwd = tempFolder()
  const { status, stderr } = cli(['fork', 'zustand', 'app', ...flags], { INIT_CWD: cwd })
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)])
  expect(readdirSync(cwd)).toEqual([])
})

test('a Next.js fork has no Vite plugin, and its README names only files that it has', async () => {
  const files = await generateFork(findApp('next-zustand'), 'my-app')
  const paths = [...files.keys()]
  expect(paths.filter((path) => /\bvite\b|index\.html|main\.test\.tsx/.test(path))).toEqual([])

  const readme = files.get('README.md')
  expect(readme).toContain('it lets everyone in')
  expect(readme).not.toMatch(/\{\{|\]\(\.\.\/|Vite\b/)
  const named = readme.match(/(?<=[`(])(?:src|server)\/[\w/-]+\.tsx?/g)
  // The README offers these two as files to add.
  expect([...paths, 'src/proxy.ts', 'src/app/login/page.tsx']).toEqual(
    expect.arrayContaining(named),
  )
})

test('a recipe’s fork has its companion package and its tests, and not the wrong answer', async () => {
  const files = await generateFork(findApp('zustand'), 'my-app', { recipe: 'undo' })
  const own = [...files.keys()].filter((path) => /^src\/[^/]+$/.test(path))
  expect(own.sort()).toEqual([
    'src/App.test.ts',
    'src/App.tsx',
    'src/main.tsx',
    'src/store.ts',
    'src/test-setup.ts',
  ])
  expect(JSON.parse(files.get('package.json')).dependencies).toHaveProperty('zundo')
  expect(files.get('README.md')).not.toContain('{{')

  const full = await generateFork(findApp('zustand'), 'my-app')
  expect(full.get('package.json')).not.toContain('zundo')
})

test.each([
  [['zustand', '--recipe', 'signout'], 'Did you mean "sign-out"?'],
  [['valtio', '--recipe', 'undo'], 'not written for valtio.\nIt is for: context-split, '],
  [['zustand', '--recipe', 'undo', '--backend', 'rest'], 'A recipe has no backend'],
  [['zustand', '--recipe', 'undo', '--minimal'], 'Give --recipe or --minimal, not both.'],
])('fork %j is refused with its cause', ([id, ...flags], message) => {
  const cwd = tempFolder()
  const { status, stderr } = cli(['fork', id, 'app', ...flags], { INIT_CWD: cwd })
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)])
  expect(readdirSync(cwd)).toEqual([])
})

test.each(['--backend rest'])(
  'fork %s of a Next.js app is refused, and names its twin',
  (flags) => {
    const cwd = tempFolder()
    const { status, stderr } = cli(['fork', 'next-redux', 'app', ...flags.split(' ')], {
      INIT_CWD: cwd,
    })
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining(`fork redux-toolkit my-app ${flags}`),
    ])
    expect(readdirSync(cwd)).toEqual([])
  },
)

test('fork --backend rest says how to start an API', () => {
  const cwd = tempFolder()
  const { stdout } = cli(['fork', 'zustand', 'app', '--backend=rest'], { INIT_CWD: cwd })
  expect(stdout).toMatch(/VITE_API_URL[^]*npm run api/)
  expect(readdirSync(join(cwd, 'app'))).toEqual(
    expect.arrayContaining(['.env.development', 'db.json']),
  )
})
