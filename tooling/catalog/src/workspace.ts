import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const workspaceRoot = resolve(fileURLToPath(import.meta.url), '../../../..')

/** The fields of a package.json that this project reads. */
export interface Manifest {
  name: string
  version?: string
  description?: string
  packageManager?: string
  exports?: string | Record<string, string>
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  stateLab?: {
    label: string
    paradigm: string
    dataModel?: string
    libraries: string[]
    core?: string[]
    note?: string
    twin?: string
    differences?: Record<string, unknown>
  }
}

export function readManifest(dir: string): Manifest {
  return JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')) as Manifest
}

/** One flat map of pnpm-workspace.yaml, such as `catalog`. Empty when the file has none. */
export function workspaceSetting(name: string, root = workspaceRoot): Record<string, string> {
  const yaml = readFileSync(join(root, 'pnpm-workspace.yaml'), 'utf8')
  const block = yaml.split(/^(?=\w)/m).find((section) => section.startsWith(`${name}:`)) ?? ''
  const entries = block.matchAll(/^ +['"]?([^\s'"#]+)['"]?: +['"]?([^\s'"]+)/gm)
  return Object.fromEntries([...entries].map(([, key = '', value = '']) => [key, value]))
}
