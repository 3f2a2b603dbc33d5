import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { getSystemErrorMap } from 'node:util'
import { UserError, workspaceRoot } from '@state-lab/catalog'
import { type Files, writeFiles } from '../files.ts'

/** Where a project is written before it is moved into place. Only a killed run leaves it behind. */
const DRAFT = '.state-lab-draft'
const INTERRUPTIONS = ['SIGHUP', 'SIGINT', 'SIGTERM']

/** The absolute path of a typed folder. At a prompt, no shell has expanded its `~`. */
export function destination(typed: string, cwd: string): string {
  return /^~(?:$|[\\/])/.test(typed) ? join(homedir(), typed.slice(1)) : resolve(cwd, typed)
}

export function checkDestination(dir: string): void {
  if (
    ['apps', 'packages', 'tooling'].some((folder) => dirname(dir) === join(workspaceRoot, folder))
  ) {
    throw new UserError(`A fork in ${dirname(dir)} would join this workspace. Put it elsewhere.`)
  }
  if (!existsSync(dir)) return
  if (!statSync(dir).isDirectory()) throw new UserError(`${dir} is a file. Name a folder.`)
  if (entriesOf(dir).length > 0) {
    throw new UserError(`${dir} is not empty. Name a new or an empty folder.`)
  }
}

/** Writes every file or, after a failure, leaves the disk as it was. */
export function writeProject(dir: string, files: Files): void {
  checkDestination(dir)
  const draft = join(dir, DRAFT)
  const created: string[] = []
  // With a listener, Ctrl+C or a closed terminal waits the few milliseconds that the writing takes.
  const wait = () => {}
  for (const signal of INTERRUPTIONS) process.on(signal, wait)
  try {
    for (const folder of missingFolders(dir)) {
      mkdirSync(folder)
      created.push(folder)
    }
    rmSync(draft, { recursive: true, force: true })
    mkdirSync(draft)
    created.push(draft)
    writeFiles(draft, files)
    // The folder itself is not replaced, because it may hold .git or be where a shell stands.
    for (const name of readdirSync(draft)) {
      renameSync(join(draft, name), join(dir, name))
      created.push(join(dir, name))
    }
    rmSync(draft, { recursive: true })
  } catch (error) {
    for (const path of created) rmSync(path, { recursive: true, force: true })
    throw new UserError(`Cannot write to ${dir}: ${reasonOf(error)}. Nothing was changed.`)
  } finally {
    for (const signal of INTERRUPTIONS) process.off(signal, wait)
  }
}

/** Outermost first. */
function missingFolders(dir: string): string[] {
  return existsSync(dir) || dirname(dir) === dir ? [] : [...missingFolders(dirname(dir)), dir]
}

function entriesOf(dir: string): string[] {
  try {
    // People make the repository first, and it is never ours to remove.
    return readdirSync(dir).filter((name) => name !== '.git' && name !== DRAFT)
  } catch (error) {
    throw new UserError(`Cannot read ${dir}: ${reasonOf(error)}.`)
  }
}

function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException
  return getSystemErrorMap().get(errno)?.[1] ?? message
}
