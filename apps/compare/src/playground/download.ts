import { strToU8, zipSync } from 'fflate'
import { loadExample } from '../data/sources.ts'
import type { Files } from './example.ts'
import { readEdits } from './stored-edits.ts'

/** Saves an example as a project. Unless edits are given, it has those that the reader stored. */
export async function download(name: string, edits: Files = readEdits(name)?.edits ?? {}) {
  const { files } = await loadExample(name)
  const entries = Object.entries({ ...files, ...edits }).map(([path, text]) => [
    `${name}/${path}`,
    strToU8(text),
  ])
  const zip = new Blob([zipSync(Object.fromEntries(entries))], { type: 'application/zip' })
  const href = URL.createObjectURL(zip)
  Object.assign(document.createElement('a'), { href, download: `${name}.zip` }).click()
}
