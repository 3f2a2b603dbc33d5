import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Makes the edits under a heading of a fork's README, and gives the commands that end it. */
export function followRecipe(dir: string, heading = 'Add a field'): string[] {
  const sections = readFileSync(join(dir, 'README.md'), 'utf8').split(/^###? /m)
  const recipe = sections.find((section) => section.startsWith(`${heading}\n`)) ?? ''

  let path = ''
  const steps = /^(?:In|Create) `(.+?)`|^```(diff|tsx?)\n([^]*?)^```/gm
  for (const [, named, kind, text = ''] of recipe.matchAll(steps)) {
    if (named) path = named
    else if (kind === 'diff')
      for (const hunk of text.split(' …\n')) applyDiff(join(dir, path), hunk)
    else {
      mkdirSync(dirname(join(dir, path)), { recursive: true })
      writeFileSync(join(dir, path), text)
    }
  }
  assert.ok(path, `The README has no edits under “${heading}”.`)
  return /^```sh\n([^]*?)\n```/m.exec(recipe)?.[1]?.split('\n') ?? []
}

function applyDiff(file: string, diff: string) {
  const without = (sign: string) =>
    `\n${diff.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^./gm, '')}`
  const pieces = `\n${readFileSync(file, 'utf8')}`.split(without('+'))
  assert.equal(pieces.length, 2, `${file} must have these lines exactly once:${without('+')}`)
  writeFileSync(file, pieces.join(without('-')).slice(1))
}
