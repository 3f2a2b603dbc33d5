import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findApp, listApps } from '@state-lab/catalog'
import { exampleName } from '../../src/playground/example.ts'
import { examplesOf } from './examples.ts'
import { buildFrame } from './frame.ts'
import { buildLibraries } from './libraries.ts'
import { registry, registryItem } from './registry.ts'

/** Writes the playground's examples, libraries and frame, and the recipes' shadcn registry. */
export async function writePlayground(siteRoot: string) {
  function write(path: string, content: unknown) {
    const file = join(siteRoot, path)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content))
  }
  for (const folder of ['playground', 'r'])
    rmSync(join(siteRoot, folder), { recursive: true, force: true })

  const examples = (await Promise.all(listApps().map(examplesOf))).flat()
  for (const example of examples) write(`playground/examples/${example.name}.json`, example)

  const { index, chunks } = await buildLibraries(
    examples.filter(({ app }) => !findApp(app).serverRendered),
  )
  for (const { fileName, code } of chunks) write(`playground/libraries/${fileName}`, code)
  write('playground/libraries.json', index)
  write('playground/frame.html', await buildFrame())

  const items = examples
    .filter(({ name, app, topic }) => topic !== 'basics' && name === exampleName(app, topic))
    .map(registryItem)
  for (const item of items) write(`r/${item.name}.json`, item)
  write('r/registry.json', registry(items))
}
