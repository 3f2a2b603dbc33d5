import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { findApp } from '@state-lab/catalog'
import { highlight } from './highlight.ts'

/** The lines that the first page shows: three atoms of Jotai's cart. */
export function firstExample() {
  const blocks = readFileSync(join(findApp('jotai').dir, 'basics/store.ts'), 'utf8').split('\n\n')
  const shown = ['const addAtom', 'const removeAtom', 'const countAtom'].map((start) => {
    const block = blocks.find((text) => text.includes(start))
    if (!block)
      throw new Error(`The first page shows “${start}”, which Jotai's cart no longer has.`)
    return block
  })
  return highlight(shown.join('\n\n'), 'store.ts')
}
