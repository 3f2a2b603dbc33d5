import * as v from 'valibot'
import type { Files } from './example.ts'

const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(1),
    edits: v.record(v.string(), v.string()),
    /** False until this code has run without hanging. After a reload it then waits for Run. */
    safe: v.boolean(),
  }),
)

export type StoredEdits = { edits: Files; safe: boolean }

const keyOf = (slot: string) => `playground:${slot}`

export function readEdits(slot: string): StoredEdits | undefined {
  try {
    return v.parse(Stored, localStorage.getItem(keyOf(slot)))
  } catch {
    return undefined
  }
}

/** Returns false if the storage is blocked or full. */
export function writeEdits(slot: string, stored: StoredEdits): boolean {
  try {
    localStorage.setItem(keyOf(slot), JSON.stringify({ version: 1, ...stored }))
    return true
  } catch {
    return false
  }
}
