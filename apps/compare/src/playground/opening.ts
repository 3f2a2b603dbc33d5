import { reasonOf } from '@state-lab/domain'
import { type Example, type Files, isEditable } from './example.ts'
import { fromFragment, isShared } from './share.ts'
import { readEdits, type StoredEdits } from './stored-edits.ts'

/** The edits that the playground opens with, and the slot in which it stores further ones. */
export type Opening = StoredEdits & { slot: string; shared: boolean; refusal?: string }

const sameEdits = (a: Files, b: Files) =>
  Object.keys({ ...a, ...b }).every((path) => a[path] === b[path])

export async function openingOf({ name, files }: Example, fragment: string): Promise<Opening> {
  const own = { edits: {}, safe: true, ...readEdits(name), slot: name, shared: false }
  if (!isShared(fragment)) return own
  try {
    const edits = await fromFragment(fragment)
    const foreign = Object.keys(edits).find((path) => !isEditable(path) || !(path in files))
    if (foreign)
      throw new Error(`This link changes “${foreign}”, which cannot be edited in this example.`)
    if (sameEdits(edits, own.edits)) return own
    // A slot of its own, so that the reader's own edits stay. The fragment ends in a checksum.
    const slot = `${name}:${fragment.slice(-16)}`
    return { edits, safe: false, ...readEdits(slot), slot, shared: true }
  } catch (error) {
    return { ...own, refusal: `${reasonOf(error)} Its code was not opened.` }
  }
}
