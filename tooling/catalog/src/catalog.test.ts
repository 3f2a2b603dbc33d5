import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import {
  findApp,
  listApps,
  readDifferences,
  stateLines,
  topicFiles,
  workspaceSetting,
} from './index.ts'

const YAML = `catalog:
  # A comment
  '@scope/atoms': 2.0.0 # another
  store: 1.0.0

patchedDependencies:
  store@1.0.0: patches/store@1.0.0.patch
`

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'catalog-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return root
}

const app = (paradigm, libraries) => ({ name: 'x', stateLab: { label: 'X', paradigm, libraries } })

const workspace = () =>
  folderWith({
    'pnpm-workspace.yaml': YAML,
    'apps/big-store/package.json': app('Store', ['store']),
    'apps/big-store/node_modules/store/package.json': { version: '1.0.7' },
    'apps/tiny-atoms/package.json': app('Atoms', ['@scope/atoms']),
    'apps/plain/package.json': app('React', []),
    'apps/site/package.json': { name: 'site' },
    'apps/notes.txt': '',
  })

test('apps are the folders that describe themselves, plain React first', () => {
  expect(listApps(workspace()).map(({ id }) => id)).toEqual(['plain', 'tiny-atoms', 'big-store'])
})

test('a library has its installed version, or else the catalog’s', () => {
  expect(listApps(workspace()).flatMap(({ libraries }) => libraries)).toEqual([
    { name: '@scope/atoms', version: '2.0.0' },
    { name: 'store', version: '1.0.7' },
  ])
})

const declaring = (stateLab) => readDifferences(folderWith({ 'package.json': { stateLab } }))

test('a difference is a known key with a sentence', () => {
  const differences = { keepsDeletedTasks: 'It keeps them.' }
  expect(declaring({ differences })).toEqual(differences)
  expect(declaring(undefined)).toEqual({})
  expect(() => declaring({ differences: { keepsTasks: 'It does.' } })).toThrow(
    /Unknown key in stateLab.differences of .*"keepsTasks"/,
  )
  expect(() => declaring({ differences: { keepsDeletedTasks: true } })).toThrow('needs a sentence')
})

test('each map of the workspace file is read apart from the others', () => {
  const root = workspace()
  expect(workspaceSetting('patchedDependencies', root)).toEqual({
    'store@1.0.0': 'patches/store@1.0.0.patch',
  })
  expect(workspaceSetting('overrides', root)).toEqual({})
})

test.each([
  ['plian', ' Did you mean "plain"?'],
  ['PLIAN', ' Did you mean "plain"?'],
  ['atoms', ' Did you mean "tiny-atoms"?'],
  ['qqq', ''],
])('the unknown id %s gets the list, and a match if one is near', (id, hint) => {
  expect(() => findApp(id, workspace())).toThrow(
    `Unknown app "${id}".${hint}\nChoose from: plain, tiny-atoms, big-store`,
  )
})

test.each([
  ['Zustand', 'zustand'],
  ['REDUX', 'redux'],
  ['useReducer', 'use-reducer'],
  ['Redux Toolkit', 'redux-toolkit'],
  ['rtk', 'redux-toolkit'],
  ['@reduxjs/toolkit', 'redux-toolkit'],
  ['react-query', 'tanstack-query'],
  ['React Query', 'tanstack-query'],
  ['Preact Signals', 'signals'],
])('%s means %s', (name, id) => {
  expect(findApp(name).id).toBe(id)
})

test('the package of every library means an app that uses it', () => {
  for (const { name } of listApps().flatMap(({ libraries }) => libraries.slice(0, 1))) {
    expect(findApp(name).libraries.map((library) => library.name)).toContain(name)
  }
})

test('the cart is read from its store on, and adds nothing to the state lines', () => {
  const names = ['App.tsx', 'Header.tsx', 'index.html', 'main.tsx', 'store.test.ts', 'store.ts']
  const dir = folderWith(Object.fromEntries(names.map((name) => [`basics/${name}`, 'code'])))
  expect(topicFiles({ dir }, 'basics')).toEqual(
    ['store.ts', 'Header.tsx', 'App.tsx', 'main.tsx'].map((name) => `basics/${name}`),
  )
  expect(stateLines({ dir })).toBe(0)
})

test('a topic is a file or a folder, other state files belong to the store, and tests to none', () => {
  const paths = [
    'src/App.tsx',
    'src/components/Row.tsx',
    'src/state/filters.tsx',
    'src/state/hooks.ts',
    'src/state/store.test.ts',
    'src/state/tasks/model.ts',
  ]
  const dir = folderWith(Object.fromEntries(paths.map((path) => [path, ''])))
  expect(topicFiles({ dir }, 'components')).toEqual(['src/App.tsx', 'src/components/Row.tsx'])
  expect(topicFiles({ dir }, 'filters')).toEqual(['src/state/filters.tsx'])
  expect(topicFiles({ dir }, 'store')).toEqual(['src/state/hooks.ts'])
  expect(topicFiles({ dir }, 'tasks')).toEqual(['src/state/tasks/model.ts'])
  expect(topicFiles({ dir }, 'sync')).toEqual([])
})

test('state lines leave out blanks, comments and tests, but not strings that look like comments', () => {
  const dir = folderWith({
    'src/state/a.ts': `/**\n * It's a note.\n */\nconst a = 'x/*'\n\n// Why\nconst b = 2 // */\n`,
    'src/state/a.test.ts': 'test()',
  })
  expect(stateLines({ dir })).toBe(2)
})

test('every client-rendered app has a shopping cart', () => {
  expect(listApps().filter((app) => topicFiles(app, 'basics').length === 0)).toEqual([])
})
