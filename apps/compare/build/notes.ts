import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { App } from '@state-lab/catalog'

/** The `- **topic**: sentence` items under "What to notice" in a README, by topic. */
export function parseNotes(readme: string): Record<string, string> {
  const section = readme.split(/^## /m).find((text) => text.startsWith('What to notice')) ?? ''
  const items = section.matchAll(/^- \*\*(\w+)\*\*: (.+(?:\r?\n +\S.*)*)/gm)
  return Object.fromEntries(
    Array.from(items, ([, topic = '', text = '']) => [
      topic,
      // A README's links are relative to its folder, so only their text means anything here.
      text.replace(/\s+/g, ' ').replace(/\[([^\]]+)\]\([^)\s]+\)/g, '$1'),
    ]),
  )
}

export function readNotes(app: Pick<App, 'dir'>) {
  const file = join(app.dir, 'README.md')
  return existsSync(file) ? parseNotes(readFileSync(file, 'utf8')) : {}
}
