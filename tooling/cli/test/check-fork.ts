// Each app's `test:fork` script: makes its forks, then type-checks, lints, tests and builds them.
import assert from 'node:assert/strict'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { answersOf, findApp, listApps, readManifest, topicFiles } from '@state-lab/catalog'
import type { Files } from '../src/files.ts'
import { type ForkKind, generateFork } from '../src/fork/generate.ts'
import { COMMENTS_TEST } from './comments-test.ts'
import { linkedFork } from './linked-fork.ts'
import { checkNextCart, checkNextSite } from './next-fork.ts'
import { followRecipe } from './recipe.ts'
import { SETTINGS_TEST } from './settings-test.ts'

const app = findApp(basename(process.cwd()))
// As many hosts have it. The tests must not mind.
process.env.NODE_ENV = 'production'

const full = await check('full')
if (!app.serverRendered) checkRestFork(full, await generateFork(app, 'my-app', 'rest'))
if (topicFiles(app, 'basics').length > 0) await check('minimal')

const tracker = answersOf(app).find(({ recipe }) => recipe === 'tracker')
if (tracker) await checkTracker(tracker.extraPackages)

// The recipes' tests have run on every answer, so each app forks just one other, and a different one.
const answers = answersOf(app).filter(({ recipe }) => recipe !== 'tracker')
const place = listApps()
  .filter((other) => answersOf(other)[0])
  .findIndex(({ id }) => id === app.id)
const answer = answers[place % answers.length]
if (answer) await check({ recipe: answer.recipe }, answer.extraPackages)

async function check(kind: ForkKind, extra: string[] = []): Promise<Files> {
  const dir = fs.mkdtempSync(join(tmpdir(), 'state-lab-fork-'))
  try {
    const { files, declared, run } = await linkedFork(app, kind, dir)
    checkContents(files, declared, extra)

    // Each further thread would work out the same library types again, on cores that are busy.
    await run('tsc', '--singleThreaded', ...(kind === 'full' ? ['-p', 'tsconfig.test.json'] : []))
    // The rules that need types are slow, and moving a file changes none of their findings.
    await run('oxlint', '--deny-warnings')
    if (app.serverRendered) {
      await (kind === 'minimal' ? checkNextCart : checkNextSite)(dir, run, app)
    } else {
      await run('vite', 'build')
      assert.match(
        fs.readFileSync(join(dir, 'dist/index.html'), 'utf8'),
        /<script type="module"[^>]* src="\/assets\//,
      )
    }
    if (kind === 'minimal') {
      const { length } = [...files.keys()].filter((path) => !path.startsWith('patches/'))
      assert.ok(length <= 28, `A minimal fork has at most 28 files besides a patch, not ${length}.`)
    }
    if (kind !== 'full') {
      await run('vitest', 'run')
    } else {
      for (const thing of ['field', 'preference', 'filter']) followRecipe(dir, `Add a ${thing}`)
      await run('tsc', '--singleThreaded')
      if (!app.serverRendered) fs.writeFileSync(join(dir, 'src/settings.test.tsx'), SETTINGS_TEST)
      await run('vitest', 'run', '--project', 'app')
    }
    console.log(
      `The ${JSON.stringify(kind)} fork of ${app.id} (${files.size} files) passes its checks.`,
    )
    return files
  } finally {
    fs.rmSync(dir, { recursive: true, force: true })
  }
}

/** Its own tests still pass with the third entity that its README adds, and so does one of that. */
async function checkTracker(extra: string[]) {
  using folder = fs.mkdtempDisposableSync(join(tmpdir(), 'state-lab-fork-'))
  const { files, declared, run } = await linkedFork(app, { recipe: 'tracker' }, folder.path)
  checkContents(files, declared, extra)
  followRecipe(folder.path, 'Add a third entity')
  fs.writeFileSync(join(folder.path, 'src/comments.test.tsx'), COMMENTS_TEST)
  await run('tsc', '--singleThreaded')
  await run('oxlint', '--deny-warnings')
  await run('vitest', 'run')
  console.log(`The tracker fork of ${app.id} (${files.size} files) passes its checks.`)
}

/** It has the source that was just checked, but for the backend. `test:starter` tries that. */
function checkRestFork(full: Files, rest: Files) {
  const changed = [...rest.keys()].filter(
    (path) => /^src\/(?!rest\/)/.test(path) && String(rest.get(path)) !== String(full.get(path)),
  )
  assert.deepEqual(changed, ['src/api/remote-backend.ts'])
}

function checkContents(files: Files, declared: string[], extra: string[]) {
  for (const [path, content] of files) {
    const trace = /@state-lab\/|"(?:workspace|catalog):/.exec(String(content))
    assert.equal(trace?.[0], undefined, `${path} still refers to the workspace.`)
  }
  const own = [...Object.keys(readManifest(app.dir).dependencies ?? {}), ...extra]
  const foreign = listApps()
    .flatMap((other) => other.libraries.map(({ name }) => name))
    .filter((name) => declared.includes(name) && !own.includes(name))
  assert.deepEqual(foreign, [], 'The fork depends on another app’s library.')
}
