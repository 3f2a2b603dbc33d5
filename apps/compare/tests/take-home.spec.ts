// These install packages, so they need the package registry.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempDisposableSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { unzipSync } from 'fflate'
import { expect, test } from './site.ts'

const SHADCN = 'shadcn@4.24.1'

test('a download installs and passes its tests, and shadcn adds another recipe to it', async ({
  page,
}) => {
  test.setTimeout(600_000)
  using folder = mkdtempDisposableSync(join(tmpdir(), 'state-lab-download-'))
  await page.goto('recipes/search.html?app=jotai')
  const downloading = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Download' }).click()
  for (const [path, bytes] of Object.entries(
    unzipSync(readFileSync(await (await downloading).path())),
  )) {
    mkdirSync(dirname(join(folder.path, path)), { recursive: true })
    writeFileSync(join(folder.path, path), bytes)
  }

  const cwd = join(folder.path, 'jotai-search')
  // As from the user's own terminal, and not from a pnpm script.
  const env = { ...process.env, npm_config_user_agent: undefined, NODE_ENV: undefined }
  const run = (command, ...args) => promisify(execFile)(command, args, { cwd, env })
  await run('npm', 'install', '--no-audit')
  expect((await run('npm', 'test')).stdout).toContain('passed')

  await page.goto('recipes/undo.html?app=zustand')
  const command = page.locator('.command', { hasText: 'shadcn' })
  await expect(command).toContainText('http')
  const url = (await command.textContent()).split(' ').at(-1)
  expect((await run('npx', '--yes', SHADCN, 'add', '--yes', url)).stdout).toContain('the mock')

  writeFileSync(join(cwd, 'src/App.tsx'), `export { App } from './undo/App'\n`)
  await run('npm', 'run', 'build')
  const { dependencies } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'))
  expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(['zundo', 'zustand']))
})
