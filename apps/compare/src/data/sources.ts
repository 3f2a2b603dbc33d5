import type { Example, LibraryIndex } from '../playground/example.ts'
import type { MigrationCode, Sources } from './types.ts'

const requests = new Map<string, Promise<unknown>>()
const failed = new Set<string>()

/** A file of data that did not arrive, and can be asked for again. */
export class DownloadError extends Error {}

async function download(path: string): Promise<unknown> {
  try {
    const response = await fetch(path)
    if (!response.ok) throw new Error(`status ${response.status}`)
    return await (path.endsWith('.json') ? response.json() : response.text())
  } catch (cause) {
    failed.add(path)
    const reason = cause instanceof Error ? cause.message : String(cause)
    throw new DownloadError(`${path} did not load (${reason}).`, { cause })
  }
}

/** The same promise on every call, as React's `use` needs. */
function load(path: string) {
  const request = requests.get(path) ?? download(path)
  requests.set(path, request)
  return request
}

export const loadSources = (id: string) => load(`apps/${id}/sources.json`) as Promise<Sources>

export const loadMigration = (name: string) =>
  load(`migrations/${name}.json`) as Promise<MigrationCode>

export const loadExample = (name: string) =>
  load(`playground/examples/${name}.json`) as Promise<Example>

export const loadLibraryIndex = () => load('playground/libraries.json') as Promise<LibraryIndex>

export const loadLibraryCode = (file: string) =>
  load(`playground/libraries/${file}`) as Promise<string>

/** Call this once a failure has been shown. Any sooner, and React would ask again without end. */
export function forgetFailures() {
  for (const path of failed) requests.delete(path)
  failed.clear()
}
