import { join } from 'node:path'
import { build } from 'vite'
import { siteDir } from './paths.ts'

/** src/pane as one classic script, to run in each pane ahead of the app. */
export async function bundlePaneScript(): Promise<string> {
  const result = await build({
    configFile: false,
    root: siteDir,
    logLevel: 'error',
    build: {
      write: false,
      lib: { entry: join(siteDir, 'src/pane/main.ts'), formats: ['iife'], name: 'pane' },
    },
  })
  const [bundle] = [result].flat()
  if (!bundle || !('output' in bundle)) throw new Error('The pane script produced no output.')
  return bundle.output[0].code
}
