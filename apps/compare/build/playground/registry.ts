import { posix } from 'node:path'
import { findApp, findRecipe } from '@state-lab/catalog'
import { type Example, packageOf } from '../../src/playground/example.ts'
import { importsIn } from './examples.ts'

/** A recipe as a shadcn item. With these types it needs neither Tailwind nor a components.json. */
export function registryItem({ name, app, topic, files }: Example) {
  const { question, mock } = findRecipe(topic)
  const paths = new Set(['src/App.tsx'])
  const packages = new Set<string>()
  for (const path of paths) {
    for (const imported of importsIn(files[path] ?? '')) {
      if (imported.startsWith('.')) paths.add(posix.join(path, '..', imported))
      else packages.add(packageOf(imported))
    }
  }
  const { dependencies, devDependencies } = JSON.parse(files['package.json'] ?? '{}')
  const versions: Record<string, string> = { ...dependencies, ...devDependencies }

  return {
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    name,
    type: 'registry:item',
    title: `${topic} in ${findApp(app).label}`,
    description: question,
    docs: `Render App from src/${topic}/App.tsx. ${mock}`,
    dependencies: Array.from(packages)
      .filter((used) => used !== 'react')
      .map((used) => `${used}@^${versions[used]}`),
    files: Array.from(paths, (path) => ({
      path,
      type: 'registry:file',
      target: `~/${path.replace('src', `src/${topic}`)}`,
      // Not every project allows an import to end in .ts.
      content: files[path]?.replaceAll(/(?<=from '\.[^']*)\.tsx?(?=')/g, ''),
    })),
  }
}

export const registry = (items: ReturnType<typeof registryItem>[]) => ({
  $schema: 'https://ui.shadcn.com/schema/registry.json',
  name: 'state-lab',
  homepage: process.env.SITE_URL ?? '',
  items: items.map((item) => ({
    ...item,
    files: item.files.map(({ path, type, target }) => ({ path, type, target })),
  })),
})
