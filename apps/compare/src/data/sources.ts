import type { Sources } from './types.ts'

const requests = new Map<string, Promise<Sources>>()

async function download(id: string): Promise<Sources> {
  const response = await fetch(`apps/${id}/sources.json`)
  if (!response.ok) throw new Error(`The source of ${id} did not load (${response.status}).`)
  return (await response.json()) as Sources
}

/** The same promise on every call, as React's `use` needs. */
export function loadSources(id: string): Promise<Sources> {
  const request = requests.get(id) ?? download(id)
  requests.set(id, request)
  return request
}
