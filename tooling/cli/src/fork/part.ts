import { join } from 'node:path'
import { type Manifest, readManifest, workspaceRoot } from '@state-lab/catalog'
import { type Files, readFolder } from '../files.ts'
import { template } from './template.ts'

/** An app or a workspace package that goes into a fork. */
export interface Part {
  manifest: Manifest
  /** Its folder in the workspace: `packages/domain`. */
  home: string
  /** Where its `src` goes in the fork: `src/domain`. */
  target: string
  files: Files
}

const COPIED = /^(?:(?:src|test|public)\/|index\.html$|[\w.]+\.config\.[jt]s$)/

export function readPart(home: string, target: string): Part {
  const dir = join(workspaceRoot, home)
  const files = new Map([...readFolder(dir)].filter(([path]) => COPIED.test(path)))
  return { manifest: readManifest(dir), home, target, files }
}

/** Puts a template in the place of a file. Its imports are rewritten as the file's own would be. */
export function swapFile({ home, files }: Part, path: string, templateFile: string): void {
  if (!files.has(path)) throw new Error(`${home} has no ${path} for ${templateFile} to replace.`)
  files.set(path, template(templateFile))
}
